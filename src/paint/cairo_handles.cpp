#include "paint/cairo_handles.hpp"

#include <new>

#include "base/failure.hpp"
#include "base/strings.hpp"

namespace panto::paint {

void require_success(cairo_status_t status) {
  if (status == CAIRO_STATUS_NO_MEMORY) {
    throw std::bad_alloc();
  }
  if (status != CAIRO_STATUS_SUCCESS) {
    throw Failure(Code::internal, {}, concat("Cairo failed: ", cairo_status_to_string(status)));
  }
}

}  // namespace panto::paint

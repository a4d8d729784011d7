#include "text/carried.hpp"

namespace panto::text {

[[gnu::weak]] std::string_view carried_font() {
  return {};
}

[[gnu::weak]] const char* carried_harfbuzz() {
  return nullptr;
}

}  // namespace panto::text

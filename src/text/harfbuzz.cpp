#include "text/harfbuzz.hpp"

#include <dlfcn.h>

#include "base/failure.hpp"
#include "base/strings.hpp"
#include "text/carried.hpp"

namespace panto::text {
namespace {

#ifdef PANTO_HARFBUZZ_LIBRARY

[[noreturn]] void fail_to_load_harfbuzz() {
  throw Failure(Code::internal, {},
                concat("text needs HarfBuzz (Debian: libharfbuzz0b), but ", dlerror()));
}

void* find_harfbuzz_function(const char* name) {
  // Never closed: fonts may be released as late as the process's last destructors.
  static void* const library = [] {
    const char* const carried = carried_harfbuzz();
    void* opened =
        dlopen(carried != nullptr ? carried : PANTO_HARFBUZZ_LIBRARY, RTLD_LAZY | RTLD_LOCAL);
    if (opened == nullptr) {
      fail_to_load_harfbuzz();
    }
    return opened;
  }();
  void* function = dlsym(library, name);
  if (function == nullptr) {
    fail_to_load_harfbuzz();
  }
  return function;
}

#define PANTO_BIND_AS(member, function) \
  .member = reinterpret_cast<decltype(&hb_##function)>(find_harfbuzz_function("hb_" #function)),
#else
#define PANTO_BIND_AS(member, function) .member = &hb_##function,
#endif
#define PANTO_BIND(function) PANTO_BIND_AS(function, function)

}  // namespace

const HarfBuzz& hb() {
  static const HarfBuzz functions{PANTO_HARFBUZZ_FUNCTIONS(PANTO_BIND)
                                      PANTO_HARFBUZZ_DRAW(PANTO_BIND_AS)};
  return functions;
}

#undef PANTO_BIND
#undef PANTO_BIND_AS

std::string_view bytes_of(hb_blob_t* blob) {
  unsigned size = 0;
  const char* data = hb().blob_get_data(blob, &size);
  return {data, size};
}

}  // namespace panto::text

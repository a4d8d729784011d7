#include <dlfcn.h>
#include <hb.h>

#include "text/carried.hpp"

// C++20 has no #embed.
asm(R"(
  .pushsection .rodata
  panto_font_start: .incbin ")" PANTO_FALLBACK_FONT R"("
  panto_font_end:
  .popsection
)");
extern "C" [[gnu::visibility("hidden")]] const char panto_font_start[];
extern "C" [[gnu::visibility("hidden")]] const char panto_font_end[];

namespace panto::text {

std::string_view carried_font() {
  return {panto_font_start, panto_font_end};
}

// Naming a function makes HarfBuzz a plain dependency of the package, which packaging tools can
// see, copy and rename. The loader then knows where the copy is.
const char* carried_harfbuzz() {
  Dl_info library{};
  return dladdr(reinterpret_cast<void*>(&hb_version), &library) != 0 ? library.dli_fname : nullptr;
}

}  // namespace panto::text

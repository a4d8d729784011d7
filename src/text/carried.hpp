// What a language package brings along for systems that have nothing installed. The library itself
// carries nothing: its definitions are weak, and a package links carried_by_package.cpp over them.
#pragma once

#include <string_view>

namespace panto::text {

/// The bytes of a font, or none.
std::string_view carried_font();

/// The path of the HarfBuzz to open in place of the system's, or null.
const char* carried_harfbuzz();

}  // namespace panto::text

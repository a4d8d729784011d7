// Where lines may break: UAX #14 from libunibreak, tailored as browsers do.
#pragma once

#include <string_view>
#include <vector>

namespace panto::layout {

/// Stands for an atomic inline in the text of inline content.
inline constexpr char32_t object_character = 0xfffc;

/// For each character, whether a line may start with it. Forced breaks are the caller's.
std::vector<bool> find_line_breaks(std::u32string_view text);

}  // namespace panto::layout

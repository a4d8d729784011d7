// Where lines may break: UAX #14, tailored as browsers do.
#pragma once

#include <string_view>
#include <vector>

#include "style/properties/text.hpp"

namespace panto::layout {

/// Stands for an atomic inline in the text of inline content.
inline constexpr char32_t object_character = 0xfffc;
inline constexpr char32_t soft_hyphen = 0xad;

/// For each character, whether a line may start with it. Forced breaks are the caller's, and so is
/// `line-break: anywhere`. `language` is a BCP 47 tag, or empty.
std::vector<bool> find_line_breaks(std::u32string_view text,
                                   style::LineBreak rules = style::LineBreak::automatic,
                                   std::string_view language = {});

}  // namespace panto::layout

// Full case mapping (the Unicode Standard, section 3.13), which may change a text's length and
// looks at a letter's neighbours. `language` is a BCP 47 tag, or empty.
#pragma once

#include <string>
#include <string_view>

namespace panto::text {

std::u32string to_upper_case(std::u32string_view text, std::string_view language = {});
std::u32string to_lower_case(std::u32string_view text, std::string_view language = {});
/// Changes only the first letter, which in Dutch may be "ij".
std::u32string to_title_case(std::u32string_view word, std::string_view language = {});

bool changes_when_upper_cased(char32_t character);

}  // namespace panto::text

// The Unicode Line Breaking Algorithm (UAX #14), with dictionaries for Thai, Lao, Khmer and
// Burmese.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace panto::text {

/// Which small kana and punctuation may start a line (CSS Text Level 3, section 5.3).
enum class Strictness : std::uint8_t { loose, normal, strict };

/// For each character, whether a line may start with it. `language` is a BCP 47 tag, or empty.
std::vector<bool> unicode_line_breaks(std::u32string_view text, Strictness strictness,
                                      std::string_view language);

}  // namespace panto::text

// The properties of characters that shaping and line layout depend on.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace panto::text {

/// Where the grapheme cluster that begins at `start` ends (UAX #29, without its Prepend class).
std::size_t cluster_end(std::u32string_view text, std::size_t start);

/// Controls and format characters that show nothing, so that no font needs a glyph for them.
bool is_invisible(char32_t character);
/// What `word-spacing` widens (CSS Text Level 3, section 7.1).
bool is_word_separator(char32_t character);
bool is_letter_or_number(char32_t character);
bool is_combining_mark(char32_t character);
/// Whether it stands upright in a vertical line of mixed scripts (UAX #50).
bool is_upright_when_vertical(char32_t character);

/// Whether a cluster is meant as a letter or as a picture (UTS #51).
enum class EmojiPresentation : std::uint8_t { text, emoji_by_default, emoji_on_request };

EmojiPresentation presentation_of(std::u32string_view cluster);

/// Full case mapping, so one character may give several. `language` is a BCP 47 tag, or empty.
std::u32string to_upper_case(char32_t character, std::string_view language = {});
std::u32string to_lower_case(char32_t character, std::string_view language = {});

}  // namespace panto::text

// The properties of characters that shaping and line layout depend on, from ICU.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "text/font_request.hpp"

namespace panto::text {

inline bool is_one_of(char32_t character, std::u32string_view set) {
  return set.find(character) != std::u32string_view::npos;
}

/// Where the extended grapheme cluster that begins at `start` ends (UAX #29). A carriage return
/// and a line feed stay apart.
std::size_t cluster_end(std::u32string_view text, std::size_t start);

/// Controls and format characters that show nothing, so that no font needs a glyph for them.
bool is_invisible(char32_t character);
/// What `word-spacing` widens (CSS Text Level 3, section 7.1).
bool is_word_separator(char32_t character);
bool is_letter_or_number(char32_t character);
/// What `::first-letter` takes with its letter: any punctuation but dashes and connectors.
bool is_punctuation_beside_letter(char32_t character);
bool is_combining_mark(char32_t character);
/// Of the Han, Kana or Bopomofo scripts, their punctuation, or a full-width form.
bool is_chinese_or_japanese(char32_t character);
/// Whether it stands upright in a vertical line of mixed scripts (UAX #50).
bool is_upright_when_vertical(char32_t character);
/// CSS Text Decoration Level 3, section 3.1.
bool takes_emphasis_mark(char32_t character);

/// Whether a cluster is meant as a letter or as a picture (UTS #51).
enum class EmojiPresentation : std::uint8_t { text, emoji_by_default, emoji_on_request };

EmojiPresentation presentation_of(std::u32string_view cluster,
                                  EmojiPreference preference = EmojiPreference::none);

}  // namespace panto::text

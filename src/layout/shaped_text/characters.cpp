#include "layout/shaped_text/characters.hpp"

#include <array>

#include "text/unicode.hpp"

namespace panto::layout {
namespace {

bool ends_within_word(std::u32string_view text) {
  // An apostrophe after a letter does not end a word.
  if (text.ends_with(U'\'') || text.ends_with(U'’')) {
    text.remove_suffix(1);
  }
  return !text.empty() && (text::is_letter_or_number(text.back()) ||
                           text::is_combining_mark(text.back()) || text.back() == U'_');
}

/// Where a letter's capital is two letters, as that of "ﬁ" is, the second stays small.
std::u32string to_title_case(char32_t character, std::string_view language) {
  std::u32string letters = text::to_upper_case(character, language);
  for (std::size_t i = 1; i < letters.size(); ++i) {
    letters[i] = text::to_lower_case(letters[i]).front();
  }
  return letters;
}

char32_t to_full_width(char32_t character) {
  if (character == U' ') {
    return U'\u3000';
  }
  return character > U' ' && character <= U'~' ? character - U'!' + U'！' : character;
}

// The formatting characters of UAX #9, section 2.
constexpr char32_t embed_ltr = 0x202a;
constexpr char32_t embed_rtl = 0x202b;
constexpr char32_t pop_embedding = 0x202c;
constexpr char32_t override_ltr = 0x202d;
constexpr char32_t override_rtl = 0x202e;
constexpr char32_t isolate_ltr = 0x2066;
constexpr char32_t isolate_rtl = 0x2067;
constexpr char32_t isolate_by_content = 0x2068;
constexpr char32_t pop_isolate = 0x2069;

template <char32_t... characters>
std::u32string_view control_sequence() {
  static constexpr std::array sequence{characters...};
  return {sequence.data(), sequence.size()};
}

}  // namespace

void append_transformed(std::u32string& text, char32_t character, style::TextTransform transform,
                        std::string_view language) {
  switch (transform) {
    case style::TextTransform::none:
      text += character;
      break;
    case style::TextTransform::capitalize:
      if (ends_within_word(text)) {
        text += character;
      } else {
        text += to_title_case(character, language);
      }
      break;
    case style::TextTransform::uppercase:
      text += text::to_upper_case(character, language);
      break;
    case style::TextTransform::lowercase:
      text += text::to_lower_case(character, language);
      break;
    case style::TextTransform::full_width:
      text += to_full_width(character);
      break;
  }
}

text::Direction text_direction_of(const style::ComputedStyle& style) {
  return style.direction() == style::Direction::rtl ? text::Direction::rtl : text::Direction::ltr;
}

BidiControls bidi_controls_of(const style::ComputedStyle& style) {
  const bool is_rtl = style.direction() == style::Direction::rtl;
  switch (style.unicode_bidi()) {
    case style::UnicodeBidi::normal:
      break;
    case style::UnicodeBidi::embed:
      return {is_rtl ? control_sequence<embed_rtl>() : control_sequence<embed_ltr>(),
              control_sequence<pop_embedding>()};
    case style::UnicodeBidi::isolate:
      return {is_rtl ? control_sequence<isolate_rtl>() : control_sequence<isolate_ltr>(),
              control_sequence<pop_isolate>()};
    case style::UnicodeBidi::bidi_override:
      return {is_rtl ? control_sequence<override_rtl>() : control_sequence<override_ltr>(),
              control_sequence<pop_embedding>()};
    case style::UnicodeBidi::isolate_override:
      return {is_rtl ? control_sequence<isolate_by_content, override_rtl>()
                     : control_sequence<isolate_by_content, override_ltr>(),
              control_sequence<pop_embedding, pop_isolate>()};
    case style::UnicodeBidi::plaintext:
      return {control_sequence<isolate_by_content>(), control_sequence<pop_isolate>()};
  }
  return {};
}

}  // namespace panto::layout

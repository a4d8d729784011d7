#include "layout/shaped_text/characters.hpp"

#include <array>

#include "text/case_mapping.hpp"
#include "text/math_table.hpp"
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

/// Only the part of a word that is in `text` from `start` on is changed.
std::u32string capitalized(std::u32string_view text, std::size_t start, std::string_view language) {
  std::u32string result;
  for (std::size_t end = start; start < text.size(); start = end) {
    ++end;
    while (end < text.size() && ends_within_word(text.substr(0, end))) {
      ++end;
    }
    const std::u32string_view word = text.substr(start, end - start);
    if (ends_within_word(text.substr(0, start))) {
      result += word;
    } else {
      result += text::to_title_case(word, language);
    }
  }
  return result;
}

std::u32string to_full_width(std::u32string_view text) {
  std::u32string result(text);
  for (char32_t& character : result) {
    if (character == U' ') {
      character = U'\u3000';
    } else if (character > U' ' && character <= U'~') {
      character += U'！' - U'!';
    }
  }
  return result;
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

void apply_text_transform(std::u32string& text, std::size_t start, style::TextTransform transform,
                          std::string_view language) {
  const std::u32string_view own = std::u32string_view(text).substr(start);
  const auto replace_by = [&](const std::u32string& transformed) {
    text.replace(start, own.size(), transformed);
  };
  switch (transform) {
    case style::TextTransform::none:
      break;
    case style::TextTransform::capitalize:
      replace_by(capitalized(text, start, language));
      break;
    case style::TextTransform::uppercase:
      replace_by(text::to_upper_case(own, language));
      break;
    case style::TextTransform::lowercase:
      replace_by(text::to_lower_case(own, language));
      break;
    case style::TextTransform::math_auto:
      if (own.size() == 1) {
        text.back() = text::to_math_italic(own.front());
      }
      break;
    case style::TextTransform::full_width:
      replace_by(to_full_width(own));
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

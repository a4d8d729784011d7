#include "layout/box_tree/list_marker.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <utility>

#include "base/utf8.hpp"

namespace panto::layout {
namespace {

using style::Counter;

std::u32string alphabetic(int number, std::u32string_view letters) {
  const auto base = static_cast<int>(letters.size());
  std::u32string text;
  for (; number > 0; number = (number - 1) / base) {
    text.insert(text.begin(), letters[(number - 1) % base]);
  }
  return text;
}

std::u32string roman(int number) {
  constexpr int largest = 3999;
  constexpr std::array<std::pair<int, std::u32string_view>, 13> numerals{{{1000, U"m"},
                                                                          {900, U"cm"},
                                                                          {500, U"d"},
                                                                          {400, U"cd"},
                                                                          {100, U"c"},
                                                                          {90, U"xc"},
                                                                          {50, U"l"},
                                                                          {40, U"xl"},
                                                                          {10, U"x"},
                                                                          {9, U"ix"},
                                                                          {5, U"v"},
                                                                          {4, U"iv"},
                                                                          {1, U"i"}}};
  std::u32string text;
  for (const auto& [value, numeral] : numerals) {
    for (; number >= value && number <= largest; number -= value) {
      text += numeral;
    }
  }
  return text;
}

std::u32string in_capitals(std::u32string letters) {
  for (char32_t& letter : letters) {
    letter = letter - U'a' + U'A';
  }
  return letters;
}

// Empty where the style cannot write the number, which then falls back to decimal.
std::u32string numeral_of(Counter counter, int number) {
  constexpr std::u32string_view latin = U"abcdefghijklmnopqrstuvwxyz";
  switch (counter) {
    case Counter::decimal_leading_zero:
      return number >= 0 && number < 10 ? decode_utf8("0" + std::to_string(number)) : U"";
    case Counter::lower_roman:
      return roman(number);
    case Counter::upper_roman:
      return in_capitals(roman(number));
    case Counter::lower_alpha:
      return alphabetic(number, latin);
    case Counter::upper_alpha:
      return in_capitals(alphabetic(number, latin));
    case Counter::lower_greek:
      return alphabetic(number, U"αβγδεζηθικλμνξοπρστυφχψω");
    default:
      return {};
  }
}

bool is_bullet(const style::ListStyleType& type) {
  return type.is(Counter::disc) || type.is(Counter::circle) || type.is(Counter::square);
}

// With its suffix. Empty for `none` and for the styles that are shapes.
std::u32string marker_text(const style::ListStyleType& type, int number) {
  if (type) {
    return decode_utf8(*type);
  }
  if (type.is(Counter::none) || is_bullet(type)) {
    return {};
  }
  const std::u32string numeral = numeral_of(type.keyword, number);
  // The space must neither collapse nor hang.
  return (numeral.empty() ? decode_utf8(std::to_string(number)) : numeral) + U".\u00a0";
}

}  // namespace

CssBox* make_marker(BoxTree& tree, const CssBox& item, int number) {
  const style::ListStyleType& type = item.style().list_style_type();
  if (is_bullet(type)) {
    return &tree.add_anonymous(BoxKind::bullet, BoxRole::atomic, item);
  }
  std::u32string text = marker_text(type, number);
  if (text.empty()) {
    return nullptr;
  }
  std::ranges::replace(text, U' ', U'\u00a0');
  CssBox& marker = tree.add_anonymous(BoxKind::block, BoxRole::atomic, item);
  marker.inline_content = InlineContent{text, {{.end = text.size()}}};
  return &marker;
}

}  // namespace panto::layout

#include "layout/box_tree/list_marker.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <string_view>
#include <utility>

#include "base/utf8.hpp"
#include "geometry/shapes.hpp"
#include "layout/box_paint/backgrounds.hpp"
#include "layout/formatting/line_metrics.hpp"

namespace panto::layout::html {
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

// Bullets have Chromium's proportions, in whole pixels of the font's ascent.
struct BulletShape {
  double diameter;
  /// From the start of the marker and from the top of the ascent.
  Point corner;
  double advance;
};

BulletShape bullet_shape(Context& context, const CssBox& box) {
  constexpr double gap_outside = 8;
  const double ascent = content_area(context, box).above;
  const double two_thirds = std::floor(ascent * 2 / 3);
  const double diameter = std::floor((two_thirds + 1) / 2);
  const double top = std::floor(3 * (ascent - two_thirds) / 2);
  if (box.style().list_style_position() == style::ListStylePosition::inside) {
    return {diameter, {0, top}, diameter + 1 + box.style().font_size().pixels()};
  }
  return {diameter, {1, top}, two_thirds + gap_outside};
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

Fragment lay_out_bullet(Context& context, const CssBox& box) {
  const LayoutBounds reach = strut_bounds(context, box);
  return {.box = &box,
          .size = {bullet_shape(context, box).advance, reach.height()},
          .first_baseline = reach.above,
          .last_baseline = reach.above};
}

scene::NodePtr paint_bullet(Context& context, const CssBox& box, const Box& area) {
  const BulletShape shape = bullet_shape(context, box);
  const double top = area.top + strut_bounds(context, box).above - content_area(context, box).above;
  const double left =
      box.is_rtl() ? area.right - shape.corner.x - shape.diameter : area.left + shape.corner.x;
  const Box square =
      snapped(Box::from_size(left, top + shape.corner.y, shape.diameter, shape.diameter));
  const auto disc = [&](double outset) {
    const double radius = std::max(0.0, shape.diameter / 2 + outset);
    return ellipse_path(square.center(), {radius, radius});
  };
  const style::ListStyleType& type = box.style().list_style_type();
  Path path = type.is(Counter::square) ? rectangle_path(square) : disc(0);
  if (type.is(Counter::circle)) {
    path = disc(0.5);
    path.append(disc(-0.5));
  }
  return fill_path(std::move(path), box.style().current_color());
}

}  // namespace panto::layout::html

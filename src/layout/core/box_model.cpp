#include "layout/core/box_model.hpp"

#include <algorithm>
#include <cmath>

namespace panto::layout {
namespace {

Border border_of(const style::ComputedStyle& style, const style::Length& width,
                 style::BorderStyle line_style, const css::Color& color) {
  if (line_style == style::BorderStyle::none || line_style == style::BorderStyle::hidden) {
    return {0, line_style, {}};
  }
  // Outside tables, browsers shade a pale grey in place of the text's colour.
  constexpr Color pale{0.933F, 0.933F, 0.933F, 1};
  const bool is_pale = is_shaded(line_style) && color == css::Color::current() &&
                       style.display() != style::Display::table &&
                       style.display() != style::Display::table_cell;
  return {snapped_border_width(width), line_style, is_pale ? pale : style.resolve(color)};
}

}  // namespace

double used_length(const style::Length& length, double reference) {
  return std::clamp(length.resolve(reference), -longest_length, longest_length);
}

std::optional<double> used_length(const style::AutoOr<style::Length>& length, double reference) {
  return length ? std::optional(used_length(*length, reference)) : std::nullopt;
}

Sides<std::optional<double>> computed_margins(const style::ComputedStyle& style,
                                              double container_width) {
  return {used_length(style.margin_top(), container_width),
          used_length(style.margin_right(), container_width),
          used_length(style.margin_bottom(), container_width),
          used_length(style.margin_left(), container_width)};
}

Edges margins_of(const style::ComputedStyle& style, double container_width) {
  const Sides<std::optional<double>> margins = computed_margins(style, container_width);
  return {margins.top.value_or(0), margins.right.value_or(0), margins.bottom.value_or(0),
          margins.left.value_or(0)};
}

Edges padding_of(const style::ComputedStyle& style, double container_width) {
  const auto side = [&](const style::Length& length) {
    return std::max(0.0, used_length(length, container_width));
  };
  return {side(style.padding_top()), side(style.padding_right()), side(style.padding_bottom()),
          side(style.padding_left())};
}

double snapped_border_width(const style::Length& width) {
  const double pixels = used_length(width, 0);
  return pixels > 0 ? std::max(1.0, std::floor(pixels)) : 0;
}

bool has_outline(const style::ComputedStyle& style) {
  return style.has(style::Property::outline_style) &&
         style.outline_style().value_or(style::BorderStyle::solid) != style::BorderStyle::none;
}

Border column_rule_of(const style::ComputedStyle& style) {
  return border_of(style, style.column_rule_width(), style.column_rule_style(),
                   style.column_rule_color());
}

Sides<Border> borders_of(const style::ComputedStyle& style) {
  return {border_of(style, style.border_top_width(), style.border_top_style(),
                    style.border_top_color()),
          border_of(style, style.border_right_width(), style.border_right_style(),
                    style.border_right_color()),
          border_of(style, style.border_bottom_width(), style.border_bottom_style(),
                    style.border_bottom_color()),
          border_of(style, style.border_left_width(), style.border_left_style(),
                    style.border_left_color())};
}

}  // namespace panto::layout

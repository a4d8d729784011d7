// Margins, borders and padding as a style gives them (CSS Box Model Level 3), for the root and for
// HTML alike.
#pragma once

#include <optional>

#include "layout/core/edges.hpp"
#include "style/properties/computed_style.hpp"

namespace panto::layout {

/// In pixels, as in browsers.
inline constexpr double longest_length = 1 << 25;

double used_length(const style::Length& length, double reference);
std::optional<double> used_length(const style::AutoOr<style::Length>& length, double reference);

/// Nothing stands for `auto`.
Sides<std::optional<double>> computed_margins(const style::ComputedStyle& style,
                                              double container_width);
/// With `auto` as zero.
Edges margins_of(const style::ComputedStyle& style, double container_width);
Edges padding_of(const style::ComputedStyle& style, double container_width);

/// Whether the border's sides differ in brightness, to look raised or sunken.
constexpr bool is_shaded(style::BorderStyle line_style) {
  using enum style::BorderStyle;
  return line_style == inset || line_style == outset || line_style == groove || line_style == ridge;
}

struct Border {
  double width = 0;
  style::BorderStyle line_style = style::BorderStyle::none;
  Color color;

  bool operator==(const Border&) const = default;
};

/// CSS Values Level 4, section 6.1: whole pixels, and at least one.
double snapped_border_width(const style::Length& width);

bool has_outline(const style::ComputedStyle& style);

Sides<Border> borders_of(const style::ComputedStyle& style);
Border column_rule_of(const style::ComputedStyle& style);

constexpr Edges widths_of(const Sides<Border>& borders) {
  return {borders.top.width, borders.right.width, borders.bottom.width, borders.left.width};
}

}  // namespace panto::layout

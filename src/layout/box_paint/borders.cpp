#include "layout/box_paint/borders.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <memory>
#include <utility>

#include "geometry/matrix.hpp"
#include "geometry/path_measure.hpp"

namespace panto::layout {
namespace {

using style::BorderStyle;

struct Shades {
  Color dark;
  Color light;
};

float relative_luminance(const Color& color) {
  const auto linear = [](float channel) {
    return channel <= 0.04045F ? channel / 12.92F : std::pow((channel + 0.055F) / 1.055F, 2.4F);
  };
  return 0.2126F * linear(color.red) + 0.7152F * linear(color.green) + 0.0722F * linear(color.blue);
}

/// With its brightest channel moved by `step`.
Color brightened(const Color& color, float step) {
  const float brightest = std::max({color.red, color.green, color.blue});
  const float wanted = std::clamp(brightest + step, 0.0F, 1.0F);
  const auto scaled = [&](float channel) {
    return brightest > 0 ? channel * wanted / brightest : wanted;
  };
  return {scaled(color.red), scaled(color.green), scaled(color.blue), color.alpha};
}

// For the three-dimensional styles, as in Chromium.
Shades shades_of(const Color& color) {
  constexpr float step = 0.33F;
  constexpr float too_dark_to_darken = 0.0145F;
  constexpr float too_light_to_lighten = 0.8308F;
  const float luminance = relative_luminance(color);
  if (luminance <= too_dark_to_darken) {
    return {brightened(color, step), brightened(color, 2 * step)};
  }
  return {brightened(color, -step),
          luminance > too_light_to_lighten ? color : brightened(color, step)};
}

bool is_broken(BorderStyle line_style) {
  return line_style == BorderStyle::dashed || line_style == BorderStyle::dotted;
}

std::array<Point, 4> corners_of(const Box& box) {
  return {
      {{box.left, box.top}, {box.right, box.top}, {box.right, box.bottom}, {box.left, box.bottom}}};
}

/// The gap nearest to `gap` with which a whole number of dashes fills `length`.
double fitted_gap(double length, double dash, double gap, LineEnds ends) {
  const double missing_gaps = ends == LineEnds::open ? 1 : 0;
  const auto gap_for = [&](double dashes) {
    return (length - dashes * dash) / (dashes - missing_gaps);
  };
  const double fewest =
      std::max(missing_gaps + 1, std::floor((length + missing_gaps * gap) / (dash + gap)));
  const double wide = gap_for(fewest);
  const double narrow = gap_for(fewest + 1);
  return std::max(0.0,
                  narrow <= 0 || std::abs(wide - gap) < std::abs(narrow - gap) ? wide : narrow);
}

class BorderPainter {
 public:
  BorderPainter(const RoundedBox& outer, const Edges& widths) : outer_(outer), widths_(widths) {}

  bool is_rounded() const { return outer_.is_rounded(); }

  /// The border all around, in the manner of one side.
  Nodes paint(const Border& border, Side side) const {
    const bool is_upper = side == Side::top || side == Side::left;
    const Shades shades = shades_of(border.color);
    const Color sunken = is_upper ? shades.dark : shades.light;
    const Color raised = is_upper ? shades.light : shades.dark;
    switch (border.line_style) {
      case BorderStyle::dashed:
      case BorderStyle::dotted:
        return {paint_broken(border, side)};
      case BorderStyle::double_line:
        return border.width < 3
                   ? Nodes{band(0, 1, border.color)}
                   : Nodes{band(0, 1.0 / 3, border.color), band(2.0 / 3, 1, border.color)};
      case BorderStyle::inset:
        return {band(0, 1, sunken)};
      case BorderStyle::outset:
        return {band(0, 1, raised)};
      case BorderStyle::groove:
        return {band(0, 0.5, sunken), band(0.5, 1, raised)};
      case BorderStyle::ridge:
        return {band(0, 0.5, raised), band(0.5, 1, sunken)};
      default:
        return {band(0, 1, border.color)};
    }
  }

  /// The part of the box that belongs to one side, between the diagonals of its corners.
  /// It reaches a little under an opaque side that is painted later, so that no seam shows.
  Path sector(Side side, const Sides<Border>& borders) const {
    // Rounded corners reach past the inner rectangle, so the diagonals go on until two meet.
    const Size size = outer_.box.size();
    const double across = horizontal(widths_) > 0 ? size.width / horizontal(widths_) : size.height;
    const double down = vertical(widths_) > 0 ? size.height / vertical(widths_) : size.width;
    const std::array<Point, 4> outside = corners_of(outer_.box);
    const std::array<Point, 4> inside =
        corners_of(inset(outer_.box, widths_ * std::min(across, down)));
    const auto first = static_cast<std::size_t>(side);
    const std::size_t second = (first + 1) % outside.size();
    constexpr std::array<Point, 4> inwards{{{0, 1}, {-1, 0}, {0, -1}, {1, 0}}};
    const auto lap = [&](std::size_t other) {
      return other > first && is_opaque(borders[all_sides[other]]) ? inwards[first] : Point();
    };
    const Point after = lap(second);
    const Point before = lap((second + 2) % outside.size());
    return polygon_path(std::array{outside[first], outside[second], outside[second] + after,
                                   inside[second] + after, inside[second], inside[first],
                                   inside[first] + before, outside[first] + before});
  }

 private:
  RoundedBox edge_at(double depth) const {
    Edges edges = widths_ * depth;
    for (const Side side : all_sides) {
      edges[side] = std::round(edges[side]);
    }
    return outer_.inset_by(edges);
  }

  scene::NodePtr band(double from, double to, const Color& color) const {
    return fill_path(ring_between(edge_at(from), edge_at(to)), color);
  }

  scene::NodePtr paint_broken(const Border& border, Side side) const {
    Path path = outer_.inset_by(widths_ * 0.5).path();
    if (!is_rounded()) {
      Edges to_middle;
      to_middle[side] = border.width / 2;
      const std::array<Point, 4> corners = corners_of(inset(outer_.box, to_middle));
      const auto first = static_cast<std::size_t>(side);
      const std::array ends{corners[first], corners[(first + 1) % corners.size()]};
      path = polyline_path(ends);
    }
    Pen pen = broken_pen(border, PathMeasure(path).length(),
                         is_rounded() ? LineEnds::joined : LineEnds::open);
    return place(make_node(stroked_shape(std::move(path), std::move(pen), border.color)));
  }

  RoundedBox outer_;
  Edges widths_;
};

}  // namespace

bool is_opaque(const Border& border) {
  return border.width > 0 && border.color.alpha >= 1 &&
         (border.line_style == BorderStyle::solid || is_shaded(border.line_style));
}

Pen broken_pen(const Border& border, double length, LineEnds ends) {
  constexpr double thick = 3;
  const double width = border.width;
  if (border.line_style == BorderStyle::dashed) {
    const double dash = width * (width >= thick ? 2 : 3);
    const double gap = width * (width >= thick ? 1 : 2);
    return {.width = width, .dashes = {dash, fitted_gap(length, dash, gap, ends)}};
  }
  // Small dots are squares, and stay on whole pixels.
  if (width <= thick) {
    return {.width = width, .dashes = {width, width}};
  }
  return {.width = width,
          .cap = LineCap::round,
          .dashes = {0, width + fitted_gap(length, width, width, ends)},
          .dash_offset = ends == LineEnds::open ? -width / 2 : 0};
}

void paint_borders(const RoundedBox& outer, const Edges& widths, const Sides<Border>& borders,
                   Nodes& nodes) {
  const auto shown = [&](Side side) { return widths[side] > 0; };
  if (std::ranges::none_of(all_sides, shown)) {
    return;
  }
  const BorderPainter painter(outer, widths);
  const Border& first = borders[*std::ranges::find_if(all_sides, shown)];
  const bool is_uniform = std::ranges::all_of(all_sides, [&](Side side) {
    return !shown(side) ||
           (borders[side].line_style == first.line_style && borders[side].color == first.color);
  });
  if (is_uniform && !is_shaded(first.line_style) && !is_broken(first.line_style)) {
    std::ranges::copy(painter.paint(first, Side::top), std::back_inserter(nodes));
    return;
  }
  for (const Side side : all_sides) {
    if (shown(side)) {
      scene::NodePtr node = place(make_group(painter.paint(borders[side], side)));
      const bool overlaps_corners =
          is_uniform && is_broken(first.line_style) && !painter.is_rounded();
      nodes.push_back(overlaps_corners ? node
                                       : clipped(std::move(node), painter.sector(side, borders)));
    }
  }
}

void paint_collapsed_borders(const Box& cell, Sides<Border> borders, Nodes& nodes) {
  for (const Side side : all_sides) {
    BorderStyle& line_style = borders[side].line_style;
    // CSS 2, section 17.6.3.
    if (is_shaded(line_style)) {
      const bool is_raised = line_style == BorderStyle::inset || line_style == BorderStyle::ridge;
      line_style = is_raised ? BorderStyle::ridge : BorderStyle::groove;
    }
  }
  const Edges widths = widths_of(borders);
  paint_borders({snapped(inset(cell, widths * -0.5))}, widths, borders, nodes);
}

}  // namespace panto::layout

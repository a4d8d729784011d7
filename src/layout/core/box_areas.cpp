#include "layout/core/box_areas.hpp"

#include <algorithm>

namespace panto::layout {
namespace {

bool is_round_corner(Size radius) {
  return radius.width > 0 && radius.height > 0;
}

// Section 4.2's outset-adjusted border radius. `coverage` is 1 for a circle, which stays one.
double spread_radius(double radius, double outset, double coverage) {
  if (radius > outset || coverage > 1) {
    return std::max(0.0, radius + outset);
  }
  const auto cube = [](double value) { return value * value * value; };
  return radius + outset * (1 - cube(1 - radius / outset) * (1 - cube(coverage)));
}

}  // namespace

RoundedBox RoundedBox::inset_by(const Edges& edges) const {
  const auto corner = [](Size radius, double across, double down) {
    return is_round_corner(radius)
               ? Size{std::max(0.0, radius.width - across), std::max(0.0, radius.height - down)}
               : Size{};
  };
  return {inset(box, edges),
          {corner(radii.top_left, edges.left, edges.top),
           corner(radii.top_right, edges.right, edges.top),
           corner(radii.bottom_right, edges.right, edges.bottom),
           corner(radii.bottom_left, edges.left, edges.bottom)}};
}

RoundedBox RoundedBox::spread_by(const Edges& edges) const {
  const auto corner = [&](Size radius, double across, double down) {
    if (!is_round_corner(radius) || !box.has_area()) {
      return Size{};
    }
    const double coverage = 2 * std::min(radius.width / box.width(), radius.height / box.height());
    return Size{spread_radius(radius.width, across, coverage),
                spread_radius(radius.height, down, coverage)};
  };
  return {inset(box, edges * -1),
          {corner(radii.top_left, edges.left, edges.top),
           corner(radii.top_right, edges.right, edges.top),
           corner(radii.bottom_right, edges.right, edges.bottom),
           corner(radii.bottom_left, edges.left, edges.bottom)}};
}

RoundedBox BoxAreas::edge(style::GeometryBox choice) const {
  switch (choice) {
    case style::GeometryBox::content_box:
    case style::GeometryBox::fill_box:
      return content_edge();
    case style::GeometryBox::padding_box:
      return padding_edge();
    case style::GeometryBox::margin_box:
      return border_edge.spread_by(margin);
    default:
      return border_edge;
  }
}

}  // namespace panto::layout

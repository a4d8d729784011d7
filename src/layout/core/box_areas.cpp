#include "layout/core/box_areas.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <vector>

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

double fitting_factor(const RoundedBox& shape) {
  const auto fit = [](double side, double one, double other) {
    return one + other > side ? side / (one + other) : 1;
  };
  const Size size = shape.box.size();
  const CornerRadii& radii = shape.radii;
  return std::min({fit(size.width, radii.top_left.width, radii.top_right.width),
                   fit(size.width, radii.bottom_left.width, radii.bottom_right.width),
                   fit(size.height, radii.top_left.height, radii.bottom_left.height),
                   fit(size.height, radii.top_right.height, radii.bottom_right.height)});
}

/// What lies on the inner side of one edge of a shape that runs clockwise.
std::vector<Point> cut_by_line(const std::vector<Point>& polygon, Point from, Point to) {
  std::vector<Point> kept;
  for (std::size_t index = 0; index < polygon.size(); ++index) {
    const Point point = polygon[index];
    const Point next = polygon[(index + 1) % polygon.size()];
    const double depth = cross(to - from, point - from);
    const double next_depth = cross(to - from, next - from);
    if (depth >= 0) {
      kept.push_back(point);
    }
    if ((depth < 0) != (next_depth < 0)) {
      kept.push_back(lerp(point, next, depth / (depth - next_depth)));
    }
  }
  return kept;
}

Path box_cut_by_corners(const RoundedBox& shape) {
  constexpr int chords = 24;
  const Box& box = shape.box;
  const std::array<Point, 4> corners{
      {{box.right, box.bottom}, {box.left, box.bottom}, {box.left, box.top}, {box.right, box.top}}};
  const std::array radii{shape.radii.bottom_right, shape.radii.bottom_left, shape.radii.top_left,
                         shape.radii.top_right};
  std::vector<Point> polygon(corners.begin(), corners.end());
  for (std::size_t quarter = 0; quarter < corners.size(); ++quarter) {
    const Size radius = radii[quarter];
    const Point outwards = corners[quarter] - box.center();
    const Point center = corners[quarter] - Point{std::copysign(radius.width, outwards.x),
                                                  std::copysign(radius.height, outwards.y)};
    const auto on_curve = [&](int step) {
      const double angle =
          (static_cast<double>(quarter) + 1.0 * step / chords) * std::numbers::pi / 2;
      return center + Point{radius.width * std::cos(angle), radius.height * std::sin(angle)};
    };
    for (int step = 0; step < chords && is_round_corner(radius); ++step) {
      polygon = cut_by_line(polygon, on_curve(step), on_curve(step + 1));
    }
  }
  return polygon_path(polygon);
}

}  // namespace

RoundedBox RoundedBox::fitted() const {
  const double factor = fitting_factor(*this);
  const auto corner = [&](Size radius) {
    return Size{radius.width * factor, radius.height * factor};
  };
  return {box,
          {corner(radii.top_left), corner(radii.top_right), corner(radii.bottom_right),
           corner(radii.bottom_left)}};
}

bool RoundedBox::is_rounded() const {
  return std::ranges::any_of(
      std::array{radii.top_left, radii.top_right, radii.bottom_right, radii.bottom_left},
      is_round_corner);
}

Path RoundedBox::path() const {
  // Reducing the radii by less than this cannot be seen.
  constexpr double nearly_fits = 0.99;
  return fitting_factor(*this) >= nearly_fits || !box.has_area()
             ? rounded_rectangle_path(box, radii)
             : box_cut_by_corners(*this);
}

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
  const RoundedBox spread{inset(box, edges * -1),
                          {corner(radii.top_left, edges.left, edges.top),
                           corner(radii.top_right, edges.right, edges.top),
                           corner(radii.bottom_right, edges.right, edges.bottom),
                           corner(radii.bottom_left, edges.left, edges.bottom)}};
  return spread.fitted();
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

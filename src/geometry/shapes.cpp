#include "geometry/shapes.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "geometry/matrix.hpp"

namespace panto {
namespace {

constexpr double quarter_turn = std::numbers::pi / 2;
// Where the controls of a quarter circle lie, between its ends and the corner of its square.
constexpr double quarter_control = 4 * (std::numbers::sqrt2 - 1) / 3;

void quarter_ellipse_to(Path& path, Point corner, Point end) {
  path.cubic_to(lerp(path.current_point(), corner, quarter_control),
                lerp(end, corner, quarter_control), end);
}

/// A side of a rounded rectangle up to `arc_start`, and the corner after it.
void side_and_corner_to(Path& path, Point arc_start, Point corner, Point arc_end) {
  path.line_to(arc_start);
  if (arc_start != arc_end) {
    quarter_ellipse_to(path, corner, arc_end);
  }
}

/// Draws the unit circle around the origin from `start` through `sweep` radians, transformed.
void append_unit_arc(Path& path, const Matrix& path_from_circle, Point start, double sweep,
                     Point end) {
  // Keeps rounding from adding a piece to an exact quarter or half.
  constexpr double slack = 1e-6;
  const int pieces =
      std::max(1, static_cast<int>(std::ceil(std::abs(sweep) / quarter_turn - slack)));
  const double step = sweep / pieces;
  const double control = 4 * std::tan(step / 4) / 3;
  const Matrix turn{std::cos(step), std::sin(step), -std::sin(step), std::cos(step), 0, 0};
  for (int piece = 1; piece <= pieces; ++piece) {
    const Point next = turn * start;
    // Offsets from the ends stay exact where the centre is far away.
    const Matrix linear = without_translation(path_from_circle);
    const Point piece_end = piece == pieces ? end : path_from_circle * next;
    path.cubic_to(path.current_point() + linear * Point{-start.y, start.x} * control,
                  piece_end - linear * Point{-next.y, next.x} * control, piece_end);
    start = next;
  }
}

CornerRadii fitted(CornerRadii radii, Size box) {
  for (Size* corner :
       {&radii.top_left, &radii.top_right, &radii.bottom_right, &radii.bottom_left}) {
    if (!(corner->width > 0 && corner->height > 0)) {
      *corner = {};
    }
  }
  const auto room = [](double side, double needed) { return needed > side ? side / needed : 1.0; };
  const double factor =
      std::min({room(box.width, radii.top_left.width + radii.top_right.width),
                room(box.width, radii.bottom_left.width + radii.bottom_right.width),
                room(box.height, radii.top_left.height + radii.bottom_left.height),
                room(box.height, radii.top_right.height + radii.bottom_right.height)});
  const auto scaled = [=](Size size) { return Size{size.width * factor, size.height * factor}; };
  return {scaled(radii.top_left), scaled(radii.top_right), scaled(radii.bottom_right),
          scaled(radii.bottom_left)};
}

}  // namespace

void append_arc(Path& path, const Arc& arc) {
  const Point start = path.current_point();
  Size radii{std::abs(arc.radii.width), std::abs(arc.radii.height)};
  const Matrix turn = rotation(arc.rotation);
  // Half the chord, in the space where the ellipse is the unit circle.
  const Point unturned = Matrix{turn.a, turn.c, turn.b, turn.d, 0, 0} * ((arc.end - start) * 0.5);
  Point half_chord{unturned.x / radii.width, unturned.y / radii.height};
  double half_length = norm(half_chord);
  if (!std::isnormal(half_length)) {
    path.line_to(arc.end);
    return;
  }
  if (half_length > 1) {
    radii = {radii.width * half_length, radii.height * half_length};
    half_chord = half_chord * (1 / half_length);
    half_length = 1;
  }

  const double apothem = std::sqrt(1 - half_length * half_length);
  const double side = arc.large == arc.clockwise ? -1 : 1;
  const Point center = Point{-half_chord.y, half_chord.x} * (side * apothem / half_length);
  const double small_sweep = 2 * std::asin(half_length);
  const double sweep = arc.large ? 2 * std::numbers::pi - small_sweep : small_sweep;
  const Matrix path_from_circle = translation(lerp(start, arc.end, 0.5)) * turn *
                                  scaling(radii.width, radii.height) * translation(center);
  append_unit_arc(path, path_from_circle, -half_chord - center, arc.clockwise ? sweep : -sweep,
                  arc.end);
}

Path rectangle_path(const Box& box) {
  const std::array<Point, 4> corners{
      {{box.left, box.top}, {box.right, box.top}, {box.right, box.bottom}, {box.left, box.bottom}}};
  return polygon_path(corners);
}

Path rounded_rectangle_path(const Box& box, const CornerRadii& radii) {
  const auto [top_left, top_right, bottom_right, bottom_left] = fitted(radii, box.size());
  if (top_left.width + top_right.width + bottom_right.width + bottom_left.width == 0) {
    return rectangle_path(box);
  }
  Path path;
  path.reserve(10, 17);
  path.move_to({box.left + top_left.width, box.top});
  side_and_corner_to(path, {box.right - top_right.width, box.top}, {box.right, box.top},
                     {box.right, box.top + top_right.height});
  side_and_corner_to(path, {box.right, box.bottom - bottom_right.height}, {box.right, box.bottom},
                     {box.right - bottom_right.width, box.bottom});
  side_and_corner_to(path, {box.left + bottom_left.width, box.bottom}, {box.left, box.bottom},
                     {box.left, box.bottom - bottom_left.height});
  side_and_corner_to(path, {box.left, box.top + top_left.height}, {box.left, box.top},
                     {box.left + top_left.width, box.top});
  path.close();
  return path;
}

Path ellipse_path(Point center, Size radii) {
  const Box box{center.x - radii.width, center.y - radii.height, center.x + radii.width,
                center.y + radii.height};
  Path path;
  path.reserve(6, 13);
  path.move_to({box.right, center.y});
  quarter_ellipse_to(path, {box.right, box.bottom}, {center.x, box.bottom});
  quarter_ellipse_to(path, {box.left, box.bottom}, {box.left, center.y});
  quarter_ellipse_to(path, {box.left, box.top}, {center.x, box.top});
  quarter_ellipse_to(path, {box.right, box.top}, {box.right, center.y});
  path.close();
  return path;
}

Path polyline_path(std::span<const Point> points) {
  Path path;
  path.reserve(points.size() + 1, points.size());
  for (const Point point : points) {
    if (path.is_empty()) {
      path.move_to(point);
    } else {
      path.line_to(point);
    }
  }
  return path;
}

Path polygon_path(std::span<const Point> points) {
  Path path = polyline_path(points);
  path.close();
  return path;
}

std::optional<Box> as_rectangle(const Path& path) {
  const std::span<const Point> points = path.points();
  const bool has_four_corners =
      points.size() == 4 || (points.size() == 5 && points.back() == points.front());
  const auto is_line = [](Verb verb) { return verb == Verb::line; };
  if (!has_four_corners || path.verbs().size() < points.size() ||
      !std::ranges::all_of(path.verbs().subspan(1, points.size() - 1), is_line)) {
    return std::nullopt;
  }
  const Point across{points[2].x, points[0].y};
  const Point down{points[0].x, points[2].y};
  if (!(points[1] == across && points[3] == down) && !(points[1] == down && points[3] == across)) {
    return std::nullopt;
  }
  Box box;
  box.include(points[0]);
  box.include(points[2]);
  return box;
}

}  // namespace panto

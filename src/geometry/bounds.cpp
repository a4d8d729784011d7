#include "geometry/bounds.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "geometry/curve.hpp"
#include "geometry/stroker.hpp"

namespace panto {
namespace {

/// Adds the points at which one coordinate of the curve turns round.
void include_extremes(const Cubic& curve, double Point::*axis, Box& box) {
  const double early = curve.first_control.*axis - curve.start.*axis;
  const double middle = curve.second_control.*axis - curve.first_control.*axis;
  const double late = curve.end.*axis - curve.second_control.*axis;
  // The derivative is a t^2 + 2 b t + early. This form of its roots stays exact as `a` nears 0.
  const double a = early - 2 * middle + late;
  const double b = middle - early;
  const double discriminant = b * b - a * early;
  if (discriminant < 0) {
    return;
  }
  const double q = -(b + std::copysign(std::sqrt(discriminant), b));
  for (const double t : {q / a, early / q}) {
    if (t > 0 && t < 1) {
      box.include(curve.at(t));
    }
  }
}

struct BoundsFinder {
  Matrix matrix;
  Box box;

  void move(Point /*to*/) {}
  void line(Point from, Point to) {
    box.include(matrix * from);
    box.include(matrix * to);
  }
  void close(Point from, Point to) { line(from, to); }
  void cubic(const Cubic& original) {
    const Cubic curve = matrix * original;
    box.include(curve.start);
    box.include(curve.end);
    if (!box.contains(curve.control_bounds())) {
      include_extremes(curve, &Point::x, box);
      include_extremes(curve, &Point::y, box);
    }
  }
};

}  // namespace

Box fill_bounds(const Path& path) {
  return fill_bounds(path, {});
}

Box fill_bounds(const Path& path, const Matrix& matrix) {
  BoundsFinder finder{matrix, {}};
  walk(path, finder);
  if (finder.box.is_empty() && !path.is_empty()) {
    finder.box.include(matrix * path.points().back());
  }
  return finder.box;
}

Box control_bounds(const Path& path) {
  Box box;
  for (const Point point : path.points()) {
    box.include(point);
  }
  return box;
}

Box stroke_bounds(const Path& path, const Pen& pen, const Matrix& matrix) {
  constexpr double relative_error = 1e-5;
  const Box hull = control_bounds(path);
  const double tolerance = (hull.width() + hull.height() + pen.width) * relative_error;
  Path outline;
  Task unlimited({.limits = Limits::none()});
  Stroker(unlimited).stroke(path, pen, {loose_stroke_bounds(hull, pen), tolerance}, outline);
  return fill_bounds(outline, matrix);
}

double stroke_reach(const Pen& pen) {
  double factor = pen.cap == LineCap::square ? std::numbers::sqrt2 : 1;
  if (pen.join == LineJoin::miter) {
    factor = std::max(factor, pen.miter_limit);
  } else if (pen.join == LineJoin::miter_clip) {
    // The corners of the cut lie to the sides of the limit.
    factor = std::max(factor, norm({pen.miter_limit, 1}));
  }
  return factor * pen.width / 2;
}

}  // namespace panto

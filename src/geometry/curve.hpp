// One cubic Bézier curve, and walking a path by its segments.
#pragma once

#include <utility>
#include <vector>

#include "geometry/path.hpp"

namespace panto {

struct Cubic {
  Point start;
  Point first_control;
  Point second_control;
  Point end;

  /// A straight one that is travelled at an even speed.
  static Cubic line(Point from, Point to) {
    return {from, lerp(from, to, 1.0 / 3), lerp(to, from, 1.0 / 3), to};
  }

  Point at(double t) const;
  Point derivative(double t) const;
  /// A vector along the curve even where the derivative vanishes. Zero only if all points meet.
  Point tangent(double t) const;
  std::pair<Cubic, Cubic> split(double t) const;
  Cubic part(double from, double to) const;
  Box control_bounds() const;

  /// Of the part up to `t`. Accurate for the pieces that `split_for_measuring` gives.
  double length(double t = 1) const;
  /// The inverse of `length`. `whole` is the length of it all.
  double parameter_at(double distance, double whole) const;
  /// How many equal steps in t make a polyline that strays by at most `tolerance`.
  double steps_to_flatten(double tolerance) const;
};

Cubic operator*(const Matrix& matrix, const Cubic& curve);

/// Appends parts of `curve` whose speed varies so little that quadrature gives their length to
/// within this part of the whole.
void split_for_measuring(const Cubic& curve, double relative_error, std::vector<Cubic>& pieces);

/// Calls `visitor.move(to)`, `.line(from, to)`, `.cubic(curve)` and `.close(from, to)`.
template <class Visitor>
void walk(const Path& path, Visitor& visitor) {
  const Point* next = path.points().data();
  Point subpath_start;
  for (const Verb verb : path.verbs()) {
    switch (verb) {
      case Verb::move:
        subpath_start = *next;
        visitor.move(*next);
        break;
      case Verb::line:
        visitor.line(next[-1], *next);
        break;
      case Verb::cubic:
        visitor.cubic(Cubic{next[-1], next[0], next[1], next[2]});
        break;
      case Verb::close:
        visitor.close(next[-1], subpath_start);
        break;
    }
    next += point_count(verb);
  }
}

}  // namespace panto

// Ways to ask where a path lies, for tests.
#pragma once

#include <cmath>
#include <random>
#include <string_view>

#include "geometry/path_data.hpp"
#include "geometry/polygon.hpp"

namespace panto::testing {

inline constexpr Culling plain_culling{{-1000, -1000, 1000, 1000}, 0.01};

inline Path path_of(std::string_view data) {
  return parse_path(data).value;
}

inline bool is_near(Point one, Point other, double tolerance = 1e-9) {
  return norm(one - other) <= tolerance;
}

inline bool is_near(const Box& one, const Box& other, double tolerance = 1e-9) {
  return is_near(one.origin(), other.origin(), tolerance) &&
         is_near(Point{one.right, one.bottom}, {other.right, other.bottom}, tolerance);
}

inline Polygon polygon_of(const Path& path, const Culling& culling = plain_culling) {
  Polygon polygon;
  flatten(path, {}, culling, Task(), polygon);
  return polygon;
}

/// How often the polygon goes clockwise round the point.
inline int winding_at(const Polygon& polygon, Point point) {
  int winding = 0;
  for (std::size_t index = 0; index < polygon.ends.size(); ++index) {
    Point from = polygon.contour(index).back();
    for (const Point to : polygon.contour(index)) {
      const bool runs_down = to.y > point.y;
      if ((from.y > point.y) != runs_down && (cross(to - from, point - from) > 0) == runs_down) {
        winding += runs_down ? 1 : -1;
      }
      from = to;
    }
  }
  return winding;
}

/// The same points on every system.
class RandomPoints {
 public:
  explicit RandomPoints(unsigned seed) : engine_(seed) {}

  double fraction() { return static_cast<double>(engine_()) / std::mt19937::max(); }
  Point within(const Box& box) {
    const double x = box.left + fraction() * box.width();
    return {x, box.top + fraction() * box.height()};
  }

  /// One subpath of lines and curves, closed half of the time.
  Path path(const Box& box, int segments) {
    Path path;
    path.move_to(within(box));
    for (int segment = 0; segment < segments; ++segment) {
      const Point first = within(box);
      const Point second = within(box);
      if (fraction() < 0.5) {
        path.line_to(first);
      } else {
        path.cubic_to(first, second, within(box));
      }
    }
    if (fraction() < 0.5) {
      path.close();
    }
    return path;
  }

 private:
  std::mt19937 engine_;
};

}  // namespace panto::testing

#include "geometry/polygon.hpp"

#include <cmath>
#include <utility>

#include "geometry/curve.hpp"

namespace panto {
namespace {

class Flattener {
 public:
  Flattener(const Matrix& matrix, const Culling& culling, const Task& task, Polygon& polygon)
      : matrix_(matrix), culling_(culling), task_(task), polygon_(polygon) {
    clear();
  }

  void move(Point to) {
    end_contour();
    add(mapped(to));
  }
  void line(Point /*from*/, Point to) { add(mapped(to)); }
  void cubic(const Cubic& curve) {
    const Cubic placed{current_, mapped(curve.first_control), mapped(curve.second_control),
                       mapped(curve.end)};
    if (is_in_range_) {
      add_curve(placed, most_splits);
    }
  }
  void close(Point /*from*/, Point /*to*/) {}

  void finish() {
    end_contour();
    if (!is_in_range_) {
      clear();
    }
  }

 private:
  // A curve that needs more steps is halved first, so that its hidden parts drop out.
  static constexpr double most_steps = 24;
  static constexpr int most_splits = 200;
  // Squares of coordinates stay finite.
  static constexpr double farthest = 1e100;
  static constexpr std::size_t points_between_checks = 1 << 16;
  // What a point costs here and, as an edge, in the rasteriser.
  static constexpr std::size_t bytes_per_point = 160;

  void clear() {
    polygon_.points.clear();
    polygon_.ends.clear();
    polygon_.bounds = {};
  }

  Point mapped(Point point) {
    const Point placed = matrix_ * point;
    is_in_range_ = is_in_range_ && std::abs(placed.x) + std::abs(placed.y) < farthest;
    return placed;
  }

  void add_curve(const Cubic& curve, int splits_left) {
    const double steps = overlaps(curve.control_bounds(), culling_.box)
                             ? curve.steps_to_flatten(culling_.tolerance)
                             : 1;
    if (steps > most_steps && splits_left > 0) {
      const auto [first, second] = curve.split(0.5);
      add_curve(first, splits_left - 1);
      add_curve(second, splits_left - 1);
      return;
    }
    const int count = steps > most_steps ? 1 : static_cast<int>(steps);
    for (int step = 1; step < count; ++step) {
      add(curve.at(static_cast<double>(step) / count));
    }
    add(curve.end);
  }

  /// Of a run of points beyond one side of the box, only the first and the last are kept.
  void add(Point point) {
    current_ = point;
    const unsigned sides = sides_beyond(culling_.box, point);
    sides_of_all_ &= sides;
    if ((sides & last_sides_ & sides_before_last_) != 0) {
      polygon_.points.back() = point;
    } else {
      polygon_.points.push_back(point);
      sides_before_last_ = last_sides_;
      if (polygon_.points.size() % points_between_checks == 0) {
        task_.checkpoint();
        task_.require(Limit::layer_bytes, polygon_.points.size() * bytes_per_point);
      }
    }
    last_sides_ = sides;
  }

  void end_contour() {
    const std::size_t start = polygon_.ends.empty() ? 0 : polygon_.ends.back();
    if (polygon_.points.size() - start < 3 || sides_of_all_ != 0) {
      polygon_.points.resize(start);
    } else {
      polygon_.ends.push_back(polygon_.points.size());
      for (const Point point : std::span(polygon_.points).subspan(start)) {
        polygon_.bounds.include(point);
      }
    }
    sides_of_all_ = ~0U;
    last_sides_ = 0;
    sides_before_last_ = 0;
  }

  Matrix matrix_;
  Culling culling_;
  const Task& task_;
  Polygon& polygon_;
  Point current_;
  bool is_in_range_ = true;
  unsigned sides_of_all_ = ~0U;
  unsigned last_sides_ = 0;
  unsigned sides_before_last_ = 0;
};

/// The points whose coordinate `axis` is on the side of `edge` that `inward` (1 or -1) points to.
struct HalfPlane {
  double Point::*axis;
  double edge;
  double inward;

  bool holds(Point point) const { return (point.*axis - edge) * inward >= 0; }

  Point crossing(Point one, Point other) const {
    // Starting from the nearer end keeps the precision that the farther one lacks.
    if (std::abs(one.*axis - edge) > std::abs(other.*axis - edge)) {
      std::swap(one, other);
    }
    Point point = lerp(one, other, (edge - one.*axis) / (other.*axis - one.*axis));
    point.*axis = edge;
    return point;
  }
};

// Sutherland and Hodgman.
Polygon cut_to(const Polygon& polygon, const HalfPlane& half) {
  Polygon cut;
  cut.points.reserve(polygon.points.size() + polygon.points.size() / 2);
  const auto add = [&cut](Point point) {
    cut.points.push_back(point);
    cut.bounds.include(point);
  };
  for (std::size_t index = 0; index < polygon.ends.size(); ++index) {
    const std::span<const Point> contour = polygon.contour(index);
    const std::size_t start = cut.points.size();
    Point previous = contour.back();
    for (const Point point : contour) {
      if (half.holds(previous) != half.holds(point)) {
        add(half.crossing(previous, point));
      }
      if (half.holds(point)) {
        add(point);
      }
      previous = point;
    }
    if (cut.points.size() > start) {
      cut.ends.push_back(cut.points.size());
    }
  }
  return cut;
}

}  // namespace

void flatten(const Path& path, const Matrix& matrix, const Culling& culling, const Task& task,
             Polygon& polygon) {
  Flattener flattener(matrix, culling, task, polygon);
  walk(path, flattener);
  flattener.finish();
}

void clip_polygon(Polygon& polygon, const Box& box) {
  for (const HalfPlane& half :
       {HalfPlane{&Point::x, box.left, 1}, HalfPlane{&Point::x, box.right, -1},
        HalfPlane{&Point::y, box.top, 1}, HalfPlane{&Point::y, box.bottom, -1}}) {
    const Box& bounds = polygon.bounds;
    if (!polygon.ends.empty() &&
        !(half.holds({bounds.left, bounds.top}) && half.holds({bounds.right, bounds.bottom}))) {
      polygon = cut_to(polygon, half);
    }
  }
}

}  // namespace panto

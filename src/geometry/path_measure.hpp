#pragma once

#include <vector>

#include "geometry/curve.hpp"
#include "geometry/path.hpp"

namespace panto {

struct PathPosition {
  Point point;
  /// In degrees, clockwise from the x axis.
  double direction = 0;
};

/// Distances along a path, for text on a path, motion and `pathLength`. Moves add no length.
class PathMeasure {
 public:
  explicit PathMeasure(const Path& path);

  double length() const { return segments_.empty() ? 0 : segments_.back().end_distance; }
  /// `distance` is clamped to the path. Where two segments meet, the earlier gives the direction.
  /// A path without length gives its first point, and an empty one the origin.
  PathPosition at(double distance) const;
  /// The distance to the end of each of the path's verbs.
  const std::vector<double>& verb_distances() const { return verb_distances_; }
  /// Whether the path is one subpath that ends with a close.
  bool is_closed_loop() const { return is_closed_loop_; }

 private:
  struct Segment {
    Cubic curve;
    double end_distance = 0;
  };

  std::vector<Segment> segments_;
  std::vector<double> verb_distances_;
  Point first_point_;
  bool is_closed_loop_ = false;
};

}  // namespace panto

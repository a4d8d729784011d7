// The shape of a stroke (SVG 2, section 13.5.7) as a path to fill.
#pragma once

#include <vector>

#include "base/task.hpp"
#include "geometry/culling.hpp"
#include "geometry/curve.hpp"
#include "geometry/path.hpp"
#include "geometry/pen.hpp"
#include "geometry/stroke_sides.hpp"

namespace panto {

/// Reduces each subpath to the cross-sections at which the pen stands, and has their sides traced.
/// It keeps its buffers from one path to the next.
class Stroker {
 public:
  explicit Stroker(const Task& task) : task_(task) {}

  /// Appends to `outline` what the nonzero rule fills to the stroke. Dashes are left aside.
  void stroke(const Path& path, const Pen& pen, const Culling& culling, Path& outline);

  // For `walk`.
  void move(Point to);
  void line(Point from, Point to);
  void cubic(const Cubic& curve);
  void close(Point from, Point to);

 private:
  struct CurvePoint {
    double t = 0;
    Point point;
    Point direction;
  };

  bool is_negligible(double length, Point near) const;
  void flush_line();
  void add_line(Point to);
  void add_curve(const Cubic& curve, int splits_left);
  void sweep(const Cubic& curve, const CurvePoint& from, const CurvePoint& to, int splits_left);
  void leave_along(Point direction, double room);
  void arrive(Point point, Point direction, double room, Turn turn);
  void end_subpath(Subpath kind);

  const Task& task_;
  const Pen* pen_ = nullptr;
  Path* outline_ = nullptr;
  double tolerance_ = 0;
  double shortest_segment_ = 0;
  /// The cosine of the widest angle that the pen may turn through between two cross-sections.
  double least_alignment_ = 0;
  /// Where the path must run for its joins, and for its sides alone, to be seen.
  Box join_culling_;
  Box side_culling_;

  std::vector<CrossSection> sections_;
  bool has_segment_ = false;
  /// The end of culled lines that are not yet added, and the sides that they all lie beyond.
  Point hidden_end_;
  unsigned hidden_sides_ = 0;
};

}  // namespace panto

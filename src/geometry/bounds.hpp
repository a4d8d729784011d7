#pragma once

#include "geometry/path.hpp"
#include "geometry/pen.hpp"

namespace panto {

/// The least box around the path: SVG's object bounding box. A move that nothing follows counts
/// only in a path that has nothing else.
Box fill_bounds(const Path& path);
/// The same for the transformed path, which is tighter than the transformed box.
Box fill_bounds(const Path& path, const Matrix& matrix);
/// The box around all points, the curves' controls included. Cheap, and never too small.
Box control_bounds(const Path& path);

/// The least box around the stroke's shape, dashes left aside, once transformed by `matrix`.
Box stroke_bounds(const Path& path, const Pen& pen, const Matrix& matrix = {});

/// The farthest that any stroke with this pen can lie from its path.
double stroke_reach(const Pen& pen);
/// Cheap and never too small, given the path's fill bounds.
inline Box loose_stroke_bounds(const Box& fill_bounds, const Pen& pen) {
  const double reach = stroke_reach(pen);
  return inflated(fill_bounds, reach, reach);
}

}  // namespace panto

// Paths as straight edges, cut down to what can be seen.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "base/task.hpp"
#include "geometry/culling.hpp"
#include "geometry/path.hpp"

namespace panto {

/// Closed contours of finite points.
struct Polygon {
  std::vector<Point> points;
  /// Where each contour's points end.
  std::vector<std::size_t> ends;
  Box bounds;

  std::span<const Point> contour(std::size_t index) const {
    const std::size_t start = index == 0 ? 0 : ends[index - 1];
    return std::span(points).subspan(start, ends[index] - start);
  }
};

/// Makes `polygon` one that winds round each point of the culling box as often as the transformed
/// path does. `culling` is in the transformed space. A path too large for arithmetic gives no
/// contour.
void flatten(const Path& path, const Matrix& matrix, const Culling& culling, const Task& task,
             Polygon& polygon);

/// Brings every point within `box`, leaving the winding of all that is inside it as it was.
void clip_polygon(Polygon& polygon, const Box& box);

}  // namespace panto

#pragma once

#include "geometry/box.hpp"

namespace panto {

/// What can be seen of some geometry, in its own units. Work on the rest may be saved.
struct Culling {
  /// Results are right within this box only.
  Box box;
  /// How far an edge may stray. Positive.
  double tolerance = 0;
};

/// One bit for each side of `box` that `point` lies beyond. Points that share a bit enclose nothing
/// of the box (Cohen and Sutherland).
constexpr unsigned sides_beyond(const Box& box, Point point) {
  return (point.x < box.left ? 1U : 0U) | (point.x > box.right ? 2U : 0U) |
         (point.y < box.top ? 4U : 0U) | (point.y > box.bottom ? 8U : 0U);
}

constexpr bool overlaps(const Box& one, const Box& other) {
  return one.left <= other.right && other.left <= one.right && one.top <= other.bottom &&
         other.top <= one.bottom;
}

}  // namespace panto

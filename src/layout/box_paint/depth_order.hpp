// The order in which to paint planes in space, with those that cut through each other in pieces
// (CSS Transforms Level 2, section 4.1.2).
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "geometry/convex.hpp"
#include "layout/core/budget.hpp"

namespace panto::layout {

/// A plane as the viewer sees it. Perspective keeps planes flat, so depth is affine on the screen.
struct SeenPlane {
  ConvexPolygon outline;
  /// Greater is nearer.
  AffineForm depth;
};

struct PlanePiece {
  /// An index into the planes.
  std::size_t plane = 0;
  ConvexPolygon outline;
  /// The half-planes that made this piece of the whole outline.
  std::vector<AffineForm> cuts;
};

/// From back to front. Planes that coincide keep their order.
std::vector<PlanePiece> sort_by_depth(std::span<const SeenPlane> planes, Budget& budget,
                                      Position where);

}  // namespace panto::layout

// Flat pictures in space, and the one flat picture that they make (CSS Transforms Level 2,
// section 4.1).
#pragma once

#include <vector>

#include "layout/core/budget.hpp"
#include "layout/core/nodes.hpp"
#include "transform/matrix3d.hpp"

namespace panto::layout {

struct PlaneInSpace {
  /// It lies in z = 0 of the plane's own space. It may be null.
  scene::NodePtr node;
  transform::Matrix3d outer_from_plane;
  /// `backface-visibility: hidden`.
  bool hides_back = false;
};

/// In painting order.
using Planes = std::vector<PlaneInSpace>;

/// The plane as it is seen in z = 0 of the outer space. Null where nothing of it is.
scene::NodePtr project(const PlaneInSpace& plane);
/// The same for all the planes of a 3D rendering context, the nearer over the further.
scene::NodePtr project(const Planes& planes, Budget& budget, Position where);

}  // namespace panto::layout

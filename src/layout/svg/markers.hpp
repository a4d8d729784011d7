// Markers at the vertices of a shape (SVG 2, section 11.6).
#pragma once

#include "layout/coordinates/geometry.hpp"
#include "layout/resources/resources.hpp"

namespace panto::layout {

/// In the shape's user space; null where it has none.
scene::NodePtr lay_out_markers(Resources& resources, const StyledElement& shape,
                               const ShapeGeometry& geometry);

}  // namespace panto::layout

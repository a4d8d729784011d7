// Markers at the vertices of a shape (SVG 2, section 11.6).
#pragma once

#include "layout/coordinates/geometry.hpp"

namespace panto::layout {

/// In the shape's user space; null where it has none.
scene::NodePtr lay_out_markers(Context& context, const StyledElement& shape,
                               const ShapeGeometry& outline);

}  // namespace panto::layout

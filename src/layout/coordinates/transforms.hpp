// An element's matrix: its reference box, its transform properties and any motion.
#pragma once

#include "layout/core/attributes.hpp"
#include "layout/core/context.hpp"

namespace panto::layout {

/// The box that `transform-box` chooses (CSS Transforms 1, section 6). For the outermost `svg`, a
/// CSS box, the caller gives its border box as both boxes and its size as the viewport.
Box transform_reference_box(const StyledElement& styled, const BoundingBoxes& boxes);

/// From the element's user space to its parent's.
Matrix transform_of(Context& context, const StyledElement& styled, const BoundingBoxes& boxes);

/// The transform of a gradient, pattern or `clipPath`, whose units attribute chooses its reference
/// box. `box` is the object's bounding box in the space that the transform works in.
Matrix resource_transform(const StyledElement& resource, Units units, const Box& box);

}  // namespace panto::layout

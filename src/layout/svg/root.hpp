// A document's root: an `svg` element that is a CSS box.
#pragma once

#include "layout/coordinates/viewport.hpp"
#include "layout/core/context.hpp"

namespace panto::layout {

/// `size` is what its `width` and `height` come to, which the scope then holds as the viewport.
StyledElement style_root(Context& context, const dom::Element& svg, Size size);

/// Its content box stands for the fill box, and its border box for the stroke box.
BoundingBoxes root_boxes(const StyledElement& root);

Viewport root_viewport(Context& context, const StyledElement& root);

/// In host space, with its transform, effects, border and background images but not its background
/// colour, which fills the canvas.
scene::NodePtr lay_out_root(Context& context, const StyledElement& root);

}  // namespace panto::layout

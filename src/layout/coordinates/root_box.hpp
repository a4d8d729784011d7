// A document's root: an `svg` element that is a CSS box.
#pragma once

#include "layout/core/box_model.hpp"
#include "layout/core/content.hpp"
#include "layout/core/styled_element.hpp"

namespace panto::layout {

/// In host space, before the root's transform.
struct RootBox {
  Box border_box;
  Edges border_padding;

  Box content_box() const { return inset(border_box, border_padding); }
  /// The content box stands for the fill box, and the border box for the stroke box.
  BoundingBoxes bounding_boxes() const { return {content_box(), border_box}; }
};

/// With its margin, border and padding around the size that it holds as its viewport.
RootBox root_box(const StyledElement& root);

}  // namespace panto::layout

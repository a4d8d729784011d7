#pragma once

#include "layout/box_tree/css_box.hpp"

namespace panto::layout {

/// The block box of a `foreignObject`, with the boxes of all that is in it.
const CssBox& build_boxes(BoxTree& tree, ImageCache& images, const StyledElement& foreign_object);

}  // namespace panto::layout

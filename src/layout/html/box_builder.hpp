#pragma once

#include "layout/html/css_box.hpp"

namespace panto::layout::html {

/// The block box of a `foreignObject`, with the boxes of all that is in it.
const CssBox& build_boxes(BoxTree& tree, const Styled& foreign_object);

}  // namespace panto::layout::html

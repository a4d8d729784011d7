// Images and inline `svg` elements (CSS 2, sections 10.3.2 and 10.6.2).
#pragma once

#include "layout/box_tree/css_box.hpp"

namespace panto::layout::html {

/// What `width: auto` comes to. One with only a ratio takes what is `available`.
double replaced_content_width(const CssBox& box, const ContainingBlock& container,
                              double available);

Fragment lay_out_replaced(const CssBox& box, const ConstraintSpace& constraints);

scene::NodePtr paint_replaced(Context& context, const CssBox& box, const Box& content);

}  // namespace panto::layout::html

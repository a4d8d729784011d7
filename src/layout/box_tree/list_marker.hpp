// The markers of list items (CSS Lists Level 3).
#pragma once

#include "layout/box_tree/css_box.hpp"

namespace panto::layout::html {

/// Null for `list-style-type: none`.
CssBox* make_marker(BoxTree& tree, const CssBox& item, int number);

Fragment lay_out_bullet(Context& context, const CssBox& box);
scene::NodePtr paint_bullet(Context& context, const CssBox& box, const Box& area);

}  // namespace panto::layout::html

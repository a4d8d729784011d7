// The markers of list items (CSS Lists Level 3).
#pragma once

#include "layout/box_tree/css_box.hpp"

namespace panto::layout {

/// Null for `list-style-type: none`.
CssBox* make_marker(BoxTree& tree, const CssBox& item, int number);

}  // namespace panto::layout

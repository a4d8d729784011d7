#pragma once

#include "layout/box_tree/css_box.hpp"

namespace panto::layout {

/// If a rule selects the `::first-line` of a finished block, gives the box that holds that line its
/// `first_line` (CSS Pseudo-Elements Level 4, section 2.1).
void add_first_line(BoxTree& tree, CssBox& block);

}  // namespace panto::layout

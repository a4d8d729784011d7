// The ids and links of HTML elements. A box's painting is spread over several phases, so they lie
// in nodes of their own, which paint nothing.
#pragma once

#include "layout/box_tree/css_box.hpp"

namespace panto::layout {

/// For one fragment of a box. Null where there is nothing to say, or the scene is not annotated.
scene::NodePtr anchor_of(const CssBox& box, const Box& border_box);

}  // namespace panto::layout

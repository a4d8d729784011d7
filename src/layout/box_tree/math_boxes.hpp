// What is particular to MathML in the box tree (MathML Core, section 4.1).
#pragma once

#include "layout/box_tree/css_box.hpp"

namespace panto::layout {

/// On any other element, `display: math` means flow layout.
bool has_math_layout(const StyledElement& styled);

/// Gives a fraction or a radical a last, anonymous child, whose top border is its bar.
void add_math_bar(BoxTree& tree, CssBox& box);

}  // namespace panto::layout

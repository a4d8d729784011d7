#pragma once

#include "layout/box_tree/controls/control.hpp"
#include "layout/box_tree/css_box.hpp"

namespace panto::layout {

/// Whether its box holds the boxes of its element's children, like any other.
constexpr bool shows_children(Control control) {
  return control == Control::button || control == Control::list_box;
}

/// Gives the box of any other control its natural size, its widget and the boxes within.
/// `is_native` is what `has_native_appearance` said before the control was restyled.
void fill_control(BoxTree& tree, CssBox& box, Control control, bool is_native);

}  // namespace panto::layout

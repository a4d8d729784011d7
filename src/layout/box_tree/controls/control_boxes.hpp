#pragma once

#include "layout/box_tree/controls/control.hpp"
#include "layout/box_tree/css_box.hpp"

namespace panto::layout {

/// Whether its box holds the boxes of its element's children, like any other. So switches can be
/// made from the `::before` of a check box.
constexpr bool shows_children(Control control, bool is_native) {
  const bool is_toggle = control == Control::check_box || control == Control::radio_button;
  return control == Control::button || control == Control::list_box || (is_toggle && !is_native);
}

/// Gives the box of any other control its natural size, its widget and the boxes within.
/// `is_native` is what `has_native_appearance` said before the control was restyled.
void fill_control(BoxTree& tree, CssBox& box, Control control, bool is_native);

}  // namespace panto::layout

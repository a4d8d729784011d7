// What is done to the style of a control before it gets a box.
#pragma once

#include "layout/box_tree/controls/control.hpp"
#include "layout/box_tree/css_box.hpp"

namespace panto::layout {

/// With the border and background that it has by default, and the `display` and sizes that HTML,
/// section 15.5, gives it in `parent`.
///
/// Those defaults are not in the user-agent sheet: a control that has any declaration for them
/// loses its native appearance (CSS Basic User Interface Level 4, section 7.2.1).
StyledElement style_control(const StyledElement& styled, Control control, const CssBox& parent);

/// Whether the theme draws it, and not its own border and background.
bool has_native_appearance(const style::ComputedStyle& style, Control control);

/// With a `display` that gives it a formatting context of its own.
style::Display independent_display(style::Display display);

}  // namespace panto::layout

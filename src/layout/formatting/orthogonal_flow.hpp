// Boxes whose writing mode is not their parent's (CSS Writing Modes Level 4, section 7.3).
#pragma once

#include "layout/formatting/formatting_context.hpp"

namespace panto::layout {

extern const FormattingContext other_writing_mode;

/// What `width: auto` comes to for a box at right angles to its parent: the room that its lines
/// stack up to, with its borders and padding.
double orthogonal_width(LayoutState& state, const CssBox& box, const ContainingBlock& container);

}  // namespace panto::layout

// Boxes whose writing mode is not their parent's (CSS Writing Modes Level 4, section 7.3).
#pragma once

#include "layout/formatting/formatting_context.hpp"

namespace panto::layout {

extern const FormattingContext other_writing_mode;

/// For a box at right angles to its parent: the room that its lines stack up to, which depends on
/// how long they may be.
IntrinsicSizes orthogonal_content_widths(LayoutState& state, const CssBox& box,
                                         const ContainingBlock& container,
                                         std::optional<double> stretched_height);

}  // namespace panto::layout

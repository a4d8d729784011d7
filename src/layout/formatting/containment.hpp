// Boxes under size containment (CSS Containment Level 2, sections 3.1 and 3.2). `inner` is the
// formatting context that the box would have without.
#pragma once

#include "layout/formatting/layout_state.hpp"

namespace panto::layout {

IntrinsicSizes contained_content_widths(LayoutState& state, const FormattingContext& inner,
                                        const CssBox& shell);

/// With its size, and nothing in it. For a box whose height is contained too.
BoxFragment lay_out_shell(LayoutState& state, const FormattingContext& inner, const CssBox& shell,
                          const ConstraintSpace& space);
BoxFragmentPtr lay_out_contained(LayoutState& state, const FormattingContext& inner,
                                 const CssBox& shell, const ConstraintSpace& space);

}  // namespace panto::layout

// Inline formatting: breaking inline content into lines and aligning them (CSS Text Level 3).
#pragma once

#include "layout/formatting/layout_state.hpp"

namespace panto::layout {

IntrinsicSizes inline_content_widths(LayoutState& state, const CssBox& block);

/// Fills the fragment of a block that holds inline content, and gives the height of its lines.
double lay_out_lines(LayoutState& state, BoxFragment& block, const ContainingBlock& inside);

}  // namespace panto::layout

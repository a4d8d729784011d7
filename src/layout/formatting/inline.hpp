// Inline formatting: breaking inline content into lines and aligning them (CSS Text Level 3).
#pragma once

#include "layout/formatting/block_flow.hpp"
#include "layout/formatting/layout_state.hpp"

namespace panto::layout {

IntrinsicSizes inline_content_widths(LayoutState& state, const CssBox& block);

/// Adds the lines and floats of a block that holds inline content to it and to the flow.
/// `starts_element` says whether its first line is the first of its element, and so is indented.
void lay_out_lines(LayoutState& state, BlockFlow& flow, FlowBlock& block, bool starts_element);

}  // namespace panto::layout

// Inline formatting: breaking inline content into lines and aligning them (CSS Text Level 3).
#pragma once

#include "layout/formatting/block_flow.hpp"
#include "layout/formatting/layout_state.hpp"

namespace panto::layout {

/// `-webkit-line-clamp` (CSS Overflow Level 4, section 5.1.1). As in Chromium, what follows the
/// last line is still laid out, but overflows.
struct LineClamp {
  /// Zero where there is no clamp, or once it is reached.
  int lines_left = 0;
  /// In the flow: where the content that counts ends, once the clamp has cut something off.
  std::optional<double> end;
};

/// Adds the lines and floats of a block that holds inline content to it and to the flow.
void lay_out_lines(LayoutState& state, BlockFlow& flow, FlowBlock& block, LineClamp& clamp);

}  // namespace panto::layout

// The intrinsic widths of inline content (CSS Box Sizing Level 3, section 5.1).
#pragma once

#include "layout/formatting/layout_state.hpp"

namespace panto::layout {

IntrinsicSizes inline_content_widths(LayoutState& state, const CssBox& block);

}  // namespace panto::layout

// Relative and absolute positioning (CSS Positioned Layout Level 3).
#pragma once

#include "layout/formatting/layout_state.hpp"

namespace panto::layout {

/// The same tree with relative and sticky boxes moved, and each placeholder replaced by its box's
/// fragment. This comes after the flow is laid out, as only then have containing blocks their
/// sizes.
BoxFragmentPtr position_descendants(LayoutState& state, const BoxFragment& root);

}  // namespace panto::layout

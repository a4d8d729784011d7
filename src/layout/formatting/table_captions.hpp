// Captions (CSS Table Level 3, section 3.11).
#pragma once

#include "layout/formatting/layout_state.hpp"

namespace panto::layout {

/// The least width of the table's border box that holds its captions.
double width_for_captions(LayoutState& state, const CssBox& table);

/// Captions stand outside the table's border, and its fragment reaches over them.
void add_captions(LayoutState& state, BoxFragment& table);

}  // namespace panto::layout

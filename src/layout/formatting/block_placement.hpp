// The width and the left edge of a block-level box in normal flow (CSS 2, sections 9.5 and 10.3.3).
#pragma once

#include <optional>

#include "layout/formatting/block_flow.hpp"
#include "layout/formatting/layout_state.hpp"

namespace panto::layout {

/// `room` is for the margin box.
double block_width(LayoutState& state, const FlowBlock& parent, const CssBox& child, double room);
/// The left of the border box of `child`, which is `width` wide and whose margin box has `room`.
double block_left(const FlowBlock& parent, const CssBox& child, double width, Band room);

struct PlacedBlock {
  BoxFragmentPtr fragment;
  /// In the flow.
  Point corner;
};

/// Adds a box with a formatting context of its own to the flow, beside the floats or below them.
PlacedBlock place_independent_block(LayoutState& state, BlockFlow& flow, const FlowBlock& parent,
                                    const CssBox& child);

}  // namespace panto::layout

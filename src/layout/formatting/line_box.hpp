// One line: its order from left to right, its inline boxes and its height (CSS 2, section 10.8).
#pragma once

#include <span>

#include "layout/formatting/layout_state.hpp"

namespace panto::layout {

/// An item with the room that it takes in one layout.
struct LineItem {
  const InlineItem* item = nullptr;
  double width = 0;
  /// For an atomic inline.
  BoxFragmentPtr fragment;
};

/// Adds the fragments of a line, given in logical order, to `block`. Gives the line's height.
double add_line_box(LayoutState& state, BoxFragment& block, std::span<const LineItem> line,
                    Point corner);

}  // namespace panto::layout

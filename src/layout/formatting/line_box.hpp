// One line: its order from left to right, its inline boxes and its height (CSS 2, section 10.8).
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "layout/formatting/layout_state.hpp"

namespace panto::layout {

/// An item with the room that it takes in one layout.
struct LineItem {
  const InlineItem* item = nullptr;
  double width = 0;
  /// For an atomic inline, a float or a ruby annotation.
  BoxFragmentPtr fragment;
  /// For a float, which takes no room on the line itself.
  bool is_placed = false;
  /// Whether anything visible comes before it on its line.
  bool follows_content = false;
  /// For a ruby annotation: from the start of the item's own room to the fragment.
  double shift = 0;
};

/// A line without any such item has no height (section 9.4.2).
bool makes_line_visible(const LineItem& line_item);

/// The indices of a line's items from left to right.
std::vector<std::size_t> visual_order_of(std::span<const LineItem> line);

double line_box_height(LayoutState& state, const BoxFragment& block,
                       std::span<const LineItem> line);

/// Adds the fragments of a line, given in logical order, to `block`. Gives the line's height.
double add_line_box(LayoutState& state, BoxFragment& block, std::span<const LineItem> line,
                    Point corner);

}  // namespace panto::layout

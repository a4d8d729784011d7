// A flex item's sizes before lines are known (CSS Flexible Box Layout Level 1, sections 4.5, 9.2
// and 9.8).
#pragma once

#include <optional>

#include "layout/formatting/flex/flex_style.hpp"
#include "layout/formatting/flex/lengths.hpp"
#include "layout/formatting/items.hpp"

namespace panto::layout {

/// Sizes are of its border box.
struct FlexItem {
  ItemSlot slot;
  AxisMargins main_margins;
  AxisMargins cross_margins;
  style::Alignment alignment;
  bool stretches = false;
  bool aligns_baseline = false;
  bool has_definite_basis = false;
  /// Always there in a column. In a row, only if it stretches across a definite height.
  std::optional<double> early_cross_size;
  FlexLength length;

  /// These follow from its line.
  double main_size = 0;
  double cross_size = 0;
  BaselineExtent baseline;

  const CssBox& box() const { return *slot.box; }
  double outer_hypothetical_size() const { return length.hypothetical() + main_margins.sum(); }
};

/// `inside` is the container's content box.
FlexItem make_flex_item(LayoutState& state, ItemSlot slot, const FlexStyle& flex,
                        const ContainingBlock& inside);

/// The height that an item of a row is known to stretch to.
std::optional<double> definite_stretched_height(const CssBox& item, const FlexStyle& flex,
                                                const ContainingBlock& inside);

}  // namespace panto::layout

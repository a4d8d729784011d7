// Cutting one tall flow into columns (CSS Fragmentation Level 3, sections 3 to 5).
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "layout/formatting/layout_state.hpp"

namespace panto::layout {

/// A stretch of the flow.
struct FlowRange {
  double top = 0;
  double bottom = 0;
};

/// Where a flow may, must and must not break. Only blocks that continue the flow break inside.
class ColumnBreaks {
 public:
  ColumnBreaks(LayoutState& state, const BoxFragment& flow);

  /// What each column of that height takes. It is more where something cannot break.
  std::vector<FlowRange> columns(double height, std::size_t most) const;
  /// The least height at which `count` columns hold the flow.
  double balanced_height(std::size_t count) const;

 private:
  /// The last lines of a block, which go to the next column together.
  struct Widows : FlowRange {
    /// The top of the lines that must stay behind if they do.
    double orphans_top = 0;
  };

  void add_lines(const BoxFragment& block, double top);
  double add_blocks(const BoxFragment& block, double top);
  double end_of_column(double top, double height) const;

  LayoutState& state_;
  Position where_;
  double flow_height_;
  /// Each is in order, and the unbreakable ones do not overlap.
  std::vector<FlowRange> unbreakable_;
  std::vector<FlowRange> floats_;
  /// Between siblings, and at the end. They vanish at a break that is not forced.
  std::vector<FlowRange> margins_;
  std::vector<Widows> widows_;
  std::vector<double> forced_;
};

/// The children of `flow` for each of the columns, which are `height` high, placed from its top.
std::vector<std::vector<ChildFragment>> cut_into_columns(LayoutState& state,
                                                         const BoxFragment& flow,
                                                         const std::vector<FlowRange>& columns,
                                                         double height);

}  // namespace panto::layout

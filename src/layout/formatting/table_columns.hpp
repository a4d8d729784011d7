// The widths of a table's columns (CSS Table Level 3, sections 3.8 and 3.9).
#pragma once

#include <vector>

#include "layout/formatting/layout_state.hpp"

namespace panto::layout {

struct Column {
  IntrinsicSizes widths;
  /// From 0 to 1, for a column whose width is a percentage.
  double share = 0;
  /// Whether its width is given as a length.
  bool is_constrained = false;
};

/// The room between cells, and around them.
Size cell_spacing(const CssBox& table);

std::vector<Column> measure_columns(LayoutState& state, const CssBox& table);

/// Of all columns together, without spacing.
IntrinsicSizes total_widths(const std::vector<Column>& columns);

std::vector<double> distribute_width(const std::vector<Column>& columns, double available);

}  // namespace panto::layout

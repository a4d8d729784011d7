// The widths of a table's columns (CSS Table Level 3, sections 3.8 and 3.9).
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "layout/formatting/layout_state.hpp"

namespace panto::layout {

struct Column {
  IntrinsicSizes widths;
  /// From 0 to 1, for a column whose width is a percentage.
  double share = 0;
  /// Whether its width is given as a length.
  bool is_constrained = false;
  /// In fixed layout, a cell's borders and padding may come on top of its percentage.
  double beyond_share = 0;
};

struct ColumnRange {
  std::size_t first = 0;
  std::size_t count = 0;
};

/// A column in which no cell starts and which has no width merges with the one before it
/// (section 3.4.1), so there may be fewer of these than the table has slots across.
struct TableColumns {
  std::vector<Column> columns;
  /// For each line between slots, how many columns come before it.
  std::vector<std::size_t> before_line{0};

  ColumnRange range_of(const CssBox& cell) const {
    const std::size_t first = before_line[cell.slots.column];
    return {first, before_line[cell.slots.column + cell.slots.columns] - first};
  }
};

/// As in Chromium, percentages make no table wider than this.
inline constexpr double widest_table = 1e6;

/// From 0 to 1 for a percentage, and 0 for anything else.
double share_of_table(const style::BoxSize& size);

/// The room between cells, and around them.
Size cell_spacing(const CssBox& table);

TableColumns measure_columns(LayoutState& state, const CssBox& table);

/// Of all columns together, without spacing.
IntrinsicSizes total_widths(std::span<const Column> columns);

std::vector<double> distribute_width(std::span<const Column> columns, double available);

}  // namespace panto::layout

// Shares out height among a table's rows. CSS Table Level 3, section 3.10, leaves most of this
// open, so the order of preference is Chromium's.
#pragma once

#include <optional>
#include <span>
#include <vector>

namespace panto::layout {

/// What rows and their groups have in common.
struct TableBand {
  double height = 0;
  /// From 0 to 1, where its height is a percentage.
  double share = 0;
  /// Whether its height is given as a length.
  bool is_constrained = false;
};

struct Row : TableBand {
  /// That of the cells which are aligned by their baselines, if there are any.
  std::optional<double> baseline;
  /// Whether a cell starts here that goes on in the next row.
  bool starts_span = false;
};

struct RowGroup : TableBand {
  std::vector<Row> rows;
  /// Neither a header nor a footer.
  bool is_body = true;
};

/// Makes the rows that a cell spans hold it.
void heighten_for_cell(std::span<Row> rows, double wanted, double spacing);

/// Makes a group and its rows at least `wanted` high.
void heighten_group(RowGroup& group, double wanted, double spacing);

/// Makes the groups at least `wanted` high together, not counting the spacing between them.
void heighten_groups(std::span<RowGroup> groups, double wanted, double spacing);

}  // namespace panto::layout

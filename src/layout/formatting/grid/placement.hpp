// The grid item placement algorithm (CSS Grid Layout Level 1, section 8.5).
#pragma once

#include <span>
#include <vector>

#include "layout/formatting/grid/explicit_grid.hpp"

namespace panto::layout {

template <class T>
struct ByDirection {
  T columns;
  T rows;
};

using GridArea = ByDirection<LineRange>;

struct GridPlacement {
  /// Of the implicit grid. Lines are numbered as in the explicit grid.
  GridArea extent;
  /// One for each item.
  std::vector<GridArea> areas;
};

/// The search and the tracks are charged to the budget.
GridPlacement place_grid_items(std::span<const ByDirection<GridPosition>> items,
                               ByDirection<int> explicit_tracks, style::GridAutoFlow flow,
                               Budget& budget, Position where);

}  // namespace panto::layout

#include "layout/formatting/grid/placement.hpp"

#include <cstddef>
#include <random>

#include "layout/testing.hpp"
#include "testing/catch.hpp"

namespace panto::layout::testing {
namespace {

using GridPositions = std::vector<ByDirection<GridPosition>>;
/// The column and the row of each item.
using GridCorners = std::vector<std::pair<int, int>>;

GridPlacement placed_in_three_tracks(const GridPositions& items, style::GridAutoFlow flow) {
  Sample sample(square_svg(""));
  Budget budget(sample.task());
  return place_grid_items(items, {3, 3}, flow, budget, {});
}

GridCorners grid_corners(const GridPositions& items, style::GridAutoFlow flow = {}) {
  GridCorners corners;
  for (const GridArea& area : placed_in_three_tracks(items, flow).areas) {
    corners.emplace_back(area.columns.start, area.rows.start);
  }
  return corners;
}

TEST_CASE("Sparse placement never goes back, and dense placement fills holes") {
  const GridPositions items{{{.span = 2}, {}}, {{.span = 2}, {}}, {}};
  CHECK(grid_corners(items) == GridCorners{{0, 0}, {0, 1}, {2, 1}});
  CHECK(grid_corners(items, {.is_dense = true}) == GridCorners{{0, 0}, {0, 1}, {2, 0}});
  CHECK(grid_corners(items, {.is_column = true}) == GridCorners{{0, 0}, {0, 1}, {0, 2}});
}

TEST_CASE("Items with definite positions are placed first, then those locked to a row") {
  CHECK(grid_corners({{}, {{}, {0}}, {{0}, {0}}}) == GridCorners{{2, 0}, {1, 0}, {0, 0}});
  CHECK(grid_corners({{{2}, {}}, {{1}, {}}}) == GridCorners{{2, 0}, {1, 1}});
  CHECK(grid_corners({{}, {{-2}, {-1}}}) == GridCorners{{-1, -1}, {-2, -1}});
}

TEST_CASE("An item that is placed automatically overlaps no other") {
  std::mt19937 random(GENERATE(1, 2, 3, 4));
  const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
  const auto position = [&] {
    return GridPosition{below(3) == 0 ? std::optional(below(8) - 2) : std::nullopt, 1 + below(3)};
  };
  GridPositions items(40);
  std::ranges::generate(items, [&] { return ByDirection<GridPosition>{position(), position()}; });
  const style::GridAutoFlow flow{GENERATE(false, true), GENERATE(false, true)};
  const std::vector<GridArea> areas = placed_in_three_tracks(items, flow).areas;

  const auto meet = [](LineRange one, LineRange other) {
    return one.start < other.end && other.start < one.end;
  };
  for (std::size_t index = 0; index < items.size(); ++index) {
    const GridArea& area = areas[index];
    CHECK(area.columns.start == items[index].columns.start.value_or(area.columns.start));
    CHECK(area.rows.start == items[index].rows.start.value_or(area.rows.start));
    const auto overlapping = std::ranges::count_if(areas, [&](const GridArea& other) {
      return meet(area.columns, other.columns) && meet(area.rows, other.rows);
    });
    CHECK((overlapping == 1 || (items[index].columns.start && items[index].rows.start)));
  }
}

}  // namespace
}  // namespace panto::layout::testing

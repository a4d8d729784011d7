#include <string>

#include "base/failure.hpp"
#include "layout/formatting/testing.hpp"
#include "testing/catch.hpp"

namespace panto::layout::testing {
namespace {

/// A grid of marked items, each with one of these styles.
Boxes grid_items(std::string_view container, std::initializer_list<std::string_view> items,
                 std::string_view content = "") {
  std::string html = concat("<div style='display: grid; ", container, "'>");
  for (const std::string_view item : items) {
    html += concat("<div mark='' style='", item, "'>", content, "</div>");
  }
  return marked_boxes(html + "</div>");
}

TEST_CASE("Grid tracks take lengths, percentages and fractions of what is left") {
  CHECK(grid_items("grid: 10px / 20px 25% 1fr 3fr; grid-gap: 10px", {"", "", "", ""}) ==
        Boxes{{0, 0, 20, 10}, {30, 0, 50, 10}, {90, 0, 25, 10}, {125, 0, 75, 10}});
  CHECK(grid_items("grid: 10px / 50px 50px; direction: rtl", {"", ""}) ==
        Boxes{{150, 0, 50, 10}, {100, 0, 50, 10}});
}

TEST_CASE("Automatic repetitions fill the container, and auto-fit collapses the empty ones") {
  CHECK(grid_items("grid: 10px / repeat(auto-fill, minmax(45px, 1fr))", {"", "grid-column: -2"}) ==
        Boxes{{0, 0, 50, 10}, {150, 0, 50, 10}});
  CHECK(grid_items("grid: 10px / repeat(auto-fit, minmax(40px, 1fr)); gap: 10px", {"", ""}) ==
        Boxes{{0, 0, 95, 10}, {105, 0, 95, 10}});
  CHECK(grid_items("grid-template-rows: repeat(auto-fill, 20px); min-height: 50px",
                   {"grid-row: 1 / -1"}) == Boxes{{0, 0, 200, 60}});
}

TEST_CASE("Items are placed by areas and by the names of lines") {
  CHECK(grid_items("grid: \"a a\" 10px \". b\" 20px / 30px 40px",
                   {"grid-area: b", "grid-area: a"}) == Boxes{{30, 10, 40, 20}, {0, 0, 70, 10}});
  const std::string_view named =
      "grid: 10px / repeat(3, [x] 10px [y] 20px); grid-auto-columns: 5px";
  CHECK(grid_items(named, {"grid-column: y 2 / span x"}) == Boxes{{40, 0, 20, 10}});
  CHECK(grid_items(named, {"grid-column: x -1 / y"}) == Boxes{{10, 0, 50, 10}});
  CHECK(grid_items(named, {"grid-column: missing"}) == Boxes{{95, 0, 5, 10}});
}

TEST_CASE("Implicit tracks repeat their sizes in both directions") {
  CHECK(grid_items("grid: 10px / 50px; grid-auto-columns: 1px 2px",
                   {"grid-area: 1 / -3", "grid-area: 1 / 2", "grid-area: 1 / 3"}) ==
        Boxes{{0, 0, 2, 10}, {52, 0, 1, 10}, {53, 0, 2, 10}});
}

TEST_CASE("A grid item's content is its minimum size, unless it scrolls") {
  CHECK(grid_items("width: 10px", {""}, "<i/>") == Boxes{{0, 0, 30, 20}});
  CHECK(grid_items("width: 10px", {"overflow: hidden"}, "<i/>") == Boxes{{0, 0, 10, 20}});
  CHECK(grid_items("width: 10px; grid-template-columns: minmax(auto, 25px)", {""}, "<i/>") ==
        Boxes{{0, 0, 25, 20}});
}

TEST_CASE("A grid's intrinsic widths are those of its tracks") {
  CHECK(grid_items("width: max-content; grid-template-columns: 1fr 2fr", {"", ""}, "<i/>") ==
        Boxes{{0, 0, 30, 20}, {30, 0, 60, 20}});
  CHECK(grid_items("width: min-content; grid-template-columns: 1fr 2fr", {"", ""}, "<i/>") ==
        Boxes{{0, 0, 30, 20}, {30, 0, 30, 20}});
}

TEST_CASE("Percentage and flexible rows refer to the height that the container comes to") {
  CHECK(grid_items("grid-template-rows: 50%", {""}, "<i/>") == Boxes{{0, 0, 200, 10}});
  CHECK(grid_items("grid-template-rows: 1fr 3fr; min-height: 80px", {"", ""}) ==
        Boxes{{0, 0, 200, 20}, {0, 20, 200, 60}});
}

TEST_CASE("Tracks are aligned in the container, and items in their areas") {
  CHECK(grid_items("grid: 10px / 20px 20px; height: 50px; place-content: end space-between",
                   {"", ""}) == Boxes{{0, 40, 20, 10}, {180, 40, 20, 10}});
  CHECK(grid_items("height: 50px; place-items: center", {""}, "<i/>") == Boxes{{85, 15, 30, 20}});
  CHECK(grid_items("height: 50px", {"margin: auto 0 0 auto"}, "<i/>") == Boxes{{170, 30, 30, 20}});
  CHECK(grid_items("grid: 10px / 10px", {"place-self: safe end unsafe end"}, "<i/>") ==
        Boxes{{-20, 0, 30, 20}});
}

TEST_CASE("Grid items that share a baseline make their row high enough") {
  CHECK(grid_items("grid-template-columns: 10px 10px; align-items: baseline",
                   {"height: 20px", "height: 5px; margin-bottom: 7px", "height: 1px"}) ==
        Boxes{{0, 0, 10, 20}, {10, 15, 10, 5}, {0, 27, 10, 1}});
}

TEST_CASE("Columns are sized again for an item whose width follows from its row") {
  CHECK(grid_items("height: 40px; grid-template-columns: min-content 10px",
                   {"aspect-ratio: 2; height: 100%", ""}) ==
        Boxes{{0, 0, 80, 40}, {80, 0, 10, 40}});
}

TEST_CASE("An absolutely positioned box has its grid area as its containing block") {
  const std::string_view grid = "position: relative; padding: 5px; grid: 10px 20px / 30px 40px";
  CHECK(grid_items(grid, {"position: absolute; inset: 0; grid-area: 2 / 2 / 3 / 3"}) ==
        Boxes{{35, 15, 40, 20}});
  CHECK(grid_items(grid, {"position: absolute; inset: 0; grid-area: auto / 2 / 2 / 9"}) ==
        Boxes{{35, 0, 165, 15}});
  CHECK(grid_items(grid, {"position: absolute; grid-area: 1 / 2 / 3 / 3; place-self: end"},
                   "<i/>") == Boxes{{45, 15, 30, 20}});
}

TEST_CASE("Huge counts of tracks are clamped, and many huge spans meet the limit") {
  CHECK(grid_items("grid: 1px / repeat(999999999, 1px)", {"grid-column: 1 / -1"}) ==
        Boxes{{0, 0, 10'000, 1}});
  std::string spans = "<div style='display: grid'>";
  for (int item = 0; item < 600; ++item) {
    spans +=
        "<b style='grid-area: 1 / 1 / 2 / span 999999999'/><b style='grid-area: 1 / 1 / 2 / "
        "9999'/>";
  }
  CHECK_THROWS_AS(marked_boxes(spans + "</div>"), Failure);
}

// Were each level laid out again for each one around it, this would exhaust the budget.
TEST_CASE("Nested containers that stretch each other are laid out only a few times each") {
  const std::string_view container =
      GENERATE("display: flex", "display: grid; grid-auto-flow: column");
  constexpr int depth = 250;
  std::string html;
  for (int level = 0; level < depth; ++level) {
    html += concat("<div style='", container, "'><b style='height: ", std::to_string(depth - level),
                   "px'/>");
  }
  html += "<b mark=''/>";
  for (int level = 0; level < depth; ++level) {
    html += "</div>";
  }
  CHECK(marked_boxes(html).front().height == depth);
}

}  // namespace
}  // namespace panto::layout::testing

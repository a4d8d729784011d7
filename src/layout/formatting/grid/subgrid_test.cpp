#include "layout/formatting/testing.hpp"
#include "testing/catch.hpp"

namespace panto::layout::testing {
namespace {

Boxes in_subgrid(std::string_view parent, std::string_view subgrid, std::string_view items) {
  return marked_boxes(concat("<div style='display: grid; ", parent, "'><div style='display: grid; ",
                             subgrid, "'>", items, "</div></div>"));
}

TEST_CASE("A subgrid has its parent's tracks, gutters and names") {
  const std::string_view parent = "grid: 10px / 10px 20px [a] 30px; gap: 4px";
  CHECK(in_subgrid(parent, "grid: 10px / subgrid; grid-column: 2 / 4",
                   "<b mark=''/><b mark=''/>") == Boxes{{14, 0, 20, 10}, {38, 0, 30, 10}});
  CHECK(in_subgrid(parent, "grid: 10px / subgrid [] [b]; grid-column: 1 / 4",
                   "<b mark='' style='grid-column: b / a'/>") == Boxes{{14, 0, 20, 10}});
  CHECK(in_subgrid(parent, "grid: 10px / subgrid; grid-column: 2 / 4; gap: 0; direction: rtl",
                   "<b mark=''/><b mark=''/>") == Boxes{{36, 0, 32, 10}, {14, 0, 22, 10}});
}

TEST_CASE("A subgrid has no implicit tracks") {
  CHECK(in_subgrid("grid: 10px / 10px 20px 30px", "grid: subgrid / subgrid; grid-column: span 2",
                   "<b mark='' style='grid-area: 5 / 5'/>") == Boxes{{10, 0, 20, 10}});
}

TEST_CASE("A subgrid's items and edges size its parent's tracks") {
  CHECK(in_subgrid("grid-template-columns: max-content 1fr",
                   "grid-template-columns: subgrid; grid-column: span 2; padding: 0 5px",
                   "<i/><b mark=''/>") == Boxes{{35, 0, 160, 10}});
  CHECK(marked_boxes("<div style='display: grid; grid-template-columns: 50px 50px'>"
                     "<div style='display: grid; grid-template-rows: subgrid; grid-row: span 2'>"
                     "<i style='height: 25px'/></div>"
                     "<div style='display: grid; grid-template-rows: subgrid; grid-row: span 2'>"
                     "<i/><i mark=''/></div></div>") == Boxes{{50, 25, 30, 10}});
}

TEST_CASE("A subgrid of rows keeps its greatest width when its column is sized") {
  CHECK(marked_boxes("<div mark='' style='display: grid; width: max-content'>"
                     "<div style='display: grid; grid-template-rows: subgrid; max-width: 40px'>"
                     "<b style='height: 10px'><i/><i/></b></div></div>") == Boxes{{0, 0, 40, 10}});
}

TEST_CASE("The names of lines are charged by their length") {
  std::string html = concat("<style>p { display: grid; grid-template-columns: repeat(1000, [",
                            std::string(256, 'a'), "] 1px) }</style>");
  for (int count = 0; count < 600; ++count) {
    html += "<p/>";
  }
  CHECK_THROWS_AS(marked_boxes(html), Failure);
}

}  // namespace
}  // namespace panto::layout::testing

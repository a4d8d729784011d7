#include "layout/formatting/testing.hpp"
#include "testing/catch.hpp"

namespace panto::layout::testing {
namespace {

TEST_CASE("Columns take their content's widths, with spacing around each") {
  CHECK(marked_boxes("<table style='border-spacing: 2px 3px'><tr><td mark=''><i/></td><td mark=''>"
                     "<i/><i/></td></tr></table>") == Boxes{{2, 3, 30, 20}, {34, 3, 60, 20}});
  CHECK(marked_boxes("<table style='border-spacing: 0; width: 180px'><tr><td mark=''><i/></td>"
                     "<td mark=''><i/><i/></td></tr></table>") ==
        Boxes{{0, 0, 60, 20}, {60, 0, 120, 20}});
  CHECK(marked_boxes("<table style='border-spacing: 0; width: 200px'><tr>"
                     "<td mark='' style='width: 25%'/><td mark=''><i/></td></tr></table>") ==
        Boxes{{0, 0, 50, 20}, {50, 0, 150, 20}});
  CHECK(marked_boxes("<table style='border-spacing: 0; direction: rtl'><tr><td mark=''><i/></td>"
                     "<td mark=''><i/><i/></td></tr></table>") ==
        Boxes{{60, 0, 30, 20}, {0, 0, 60, 20}});
}

TEST_CASE("Fixed layout does not look at the content") {
  CHECK(marked_boxes("<table style='border-spacing: 0; table-layout: fixed; width: 40px'><tr>"
                     "<td mark='' style='width: 10px'><i/></td><td mark=''/></tr></table>") ==
        Boxes{{0, 0, 10, 20}, {10, 0, 30, 20}});
}

TEST_CASE("A cell that spans rows takes its slots from the rows below") {
  CHECK(marked_boxes("<table style='border-spacing: 0'><tr><td mark='' rowspan='2'><i/></td>"
                     "<td mark=''><i/></td></tr><tr><td mark=''><i/></td></tr></table>") ==
        Boxes{{0, 0, 30, 40}, {30, 0, 30, 20}, {30, 20, 30, 20}});
}

TEST_CASE("Cells share collapsed borders") {
  CHECK(marked_boxes("<table style='border-collapse: collapse'><tr>"
                     "<td mark='' style='border: 4px solid'><i/></td>"
                     "<td mark='' style='border: 4px solid'><i/></td></tr></table>") ==
        Boxes{{2, 2, 34, 24}, {36, 2, 34, 24}});
}

TEST_CASE("A caption stands on the side that it asks for") {
  CHECK(marked_boxes("<table cellspacing='0'><caption mark='' style='caption-side: bottom; height: "
                     "5px'/><tr><td mark=''><i/></td></tr></table>") ==
        Boxes{{0, 0, 30, 20}, {0, 20, 30, 5}});
}

TEST_CASE("A column takes its width from its box, or else from its group") {
  CHECK(marked_boxes("<table cellspacing='0'><colgroup width='40'><col/><col width='50'/>"
                     "</colgroup><tr><td mark=''/><td mark=''/></tr></table>") ==
        Boxes{{0, 0, 40, 0}, {40, 0, 50, 0}});
}

TEST_CASE("The borders of groups and columns collapse with those of cells") {
  CHECK(marked_boxes("<table style='border-collapse: collapse'><col style='border-right: 4px "
                     "solid'/><tbody style='border-top: 6px solid'><tr><td><i mark=''/></td>"
                     "<td><i mark=''/></td></tr></tbody></table>") ==
        Boxes{{0, 6, 30, 10}, {34, 6, 30, 10}});
}

TEST_CASE("Percentages in a cell refer to its final height") {
  CHECK(marked_boxes("<table cellspacing='0' height='60'><tr><td>"
                     "<div mark='' style='width: 5px; height: 50%'/></td></tr></table>") ==
        Boxes{{0, 15, 5, 30}});
}

TEST_CASE("A heading cell is centred unless its table says otherwise") {
  const std::string row = "><tr><th style='width: 50px; padding: 0'><i mark=''/></th></tr></table>";
  CHECK(marked_boxes("<table cellspacing='0'" + row) == Boxes{{10, 0, 30, 10}});
  CHECK(marked_boxes("<table cellspacing='0' style='text-align: end'" + row) ==
        Boxes{{20, 0, 30, 10}});
}

TEST_CASE("A table's spare height goes to its body") {
  CHECK(marked_boxes("<table cellspacing='0' height='70'><thead><tr><td><i/></td></tr></thead>"
                     "<tbody><tr><td mark=''><i/></td></tr></tbody></table>") ==
        Boxes{{0, 20, 30, 50}});
}

TEST_CASE("A column in which no cell starts takes no spacing", "[table]") {
  CHECK(marked_boxes("<table><tr><td colspan='3'><i/></td><td mark=''><i/></td></tr></table>") ==
        Boxes{{34, 2, 30, 20}});
}

TEST_CASE("A column's box sets a minimum, and its border adds nothing", "[table]") {
  CHECK(marked_boxes("<table cellspacing='0'><col style='min-width: 40px'/>"
                     "<col style='width: 20px; border: 5px solid'/>"
                     "<tr><td mark=''/><td mark=''/></tr></table>") ==
        Boxes{{0, 0, 40, 0}, {40, 0, 20, 0}});
}

TEST_CASE("In fixed layout a spanning cell is divided evenly", "[table]") {
  CHECK(marked_boxes("<table cellspacing='0' style='table-layout: fixed; width: 100px'><tr>"
                     "<td mark='' colspan='2' style='width: 40px'/><td mark=''/></tr></table>") ==
        Boxes{{0, 0, 40, 0}, {40, 0, 60, 0}});
}

TEST_CASE("In fixed layout padding comes on top of a percentage", "[table]") {
  CHECK(marked_boxes("<table cellspacing='0' style='table-layout: fixed; width: 100px'><tr>"
                     "<td mark='' style='width: 20%; padding: 0 5px'/><td/></tr></table>") ==
        Boxes{{0, 0, 30, 0}});
}

TEST_CASE("The last of empty rows takes the height of a cell that spans them", "[table]") {
  CHECK(marked_boxes("<table><tr mark=''><td rowspan='2'><i/></td></tr><tr mark=''/></table>") ==
        Boxes{{2, 2, 30, 0}, {2, 4, 30, 18}});
}

TEST_CASE("A spanning cell keeps its baseline within its first row", "[table]") {
  CHECK(marked_boxes("<table cellspacing='0'><tr mark=''><td rowspan='2' style='vertical-align: "
                     "baseline'><i/></td></tr><tr style='height: 10px'/></table>") ==
        Boxes{{0, 0, 30, 15}});
}

TEST_CASE("Rows with percentages take spare height first", "[table]") {
  CHECK(marked_boxes("<table cellspacing='0' height='100'><tr><td mark='' style='height: 70%'><i/>"
                     "</td></tr><tr><td mark=''><i/></td></tr></table>") ==
        Boxes{{0, 0, 30, 70}, {0, 70, 30, 30}});
}

TEST_CASE("A group without rows takes the table's height", "[table]") {
  CHECK(marked_boxes("<table cellspacing='0' width='50' height='30'><tbody mark=''/></table>") ==
        Boxes{{0, 0, 50, 30}});
}

TEST_CASE("Only the first header moves to the top", "[table]") {
  const auto group = [](std::string_view tag, std::string_view height) {
    return concat("<", tag, "><tr><td mark='' style='height: ", height, "px'/></tr></", tag, ">");
  };
  CHECK(marked_boxes(concat("<table cellspacing='0'>", group("tbody", "1"), group("thead", "2"),
                            group("thead", "3"), "</table>")) ==
        Boxes{{0, 0, 0, 2}, {0, 2, 0, 1}, {0, 3, 0, 3}});
}

TEST_CASE("Neighbouring cells in an inline box share a table on the line", "[table]") {
  const std::string cell = "<b mark='' style='display: table-cell'><i/></b>";
  CHECK(marked_boxes(concat("<i/><span>", cell, " ", cell, "</span>")) ==
        Boxes{{30, 0, 30, 20}, {60, 0, 30, 20}});
  CHECK(marked_boxes(concat("<i/><span style='display: contents'>", cell, "</span>")) ==
        Boxes{{0, 20, 30, 20}});
}

TEST_CASE("A scrolling box with a percentage does not make its cell taller", "[table]") {
  const auto with_overflow = [](std::string_view overflow) {
    return marked_boxes(
        concat("<table cellspacing='0' height='30'><tr><td><div mark='' style='"
               "height: 100%; overflow: ",
               overflow, "'><i style='height: 80px'/></div></td></tr></table>"));
  };
  CHECK(with_overflow("auto") == Boxes{{0, 0, 30, 30}});
  CHECK(with_overflow("hidden") == Boxes{{0, 0, 30, 80}});
}

TEST_CASE("A baseline below a cell does not make its row taller", "[table]") {
  CHECK(marked_boxes("<div mark='' style='display: table'><div style='height: 5px'><i/></div>"
                     "</div>") == Boxes{{0, 0, 30, 5}});
}

}  // namespace
}  // namespace panto::layout::testing

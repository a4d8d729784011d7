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

}  // namespace
}  // namespace panto::layout::testing

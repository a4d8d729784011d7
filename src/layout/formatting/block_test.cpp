#include "layout/formatting/testing.hpp"
#include "testing/catch.hpp"

namespace panto::layout::testing {
namespace {

TEST_CASE("A percentage of an unknown size is zero in a minimum") {
  CHECK(marked_boxes("<div mark='' style='min-height: calc(5px + 50%)'/>") ==
        Boxes{{0, 0, 200, 5}});
}

TEST_CASE("Adjoining margins collapse to the largest plus the most negative") {
  CHECK(marked_boxes("<div style='height: 10px; margin-bottom: 20px'/>"
                     "<div mark='' style='height: 5px; margin-top: 8px'/>") ==
        Boxes{{0, 30, 200, 5}});
  CHECK(marked_boxes("<div style='height: 10px; margin-bottom: 20px'/>"
                     "<div mark='' style='height: 5px; margin-top: -8px'/>") ==
        Boxes{{0, 22, 200, 5}});
  CHECK(marked_boxes("<div style='height: 10px; margin-bottom: 4px'/>"
                     "<div style='margin: 12px 0 7px'/><div mark='' style='height: 5px'/>") ==
        Boxes{{0, 22, 200, 5}});
}

TEST_CASE("A child's margins pass through a parent that has nothing to stop them") {
  CHECK(marked_boxes("<div mark=''><div mark='' style='height: 5px; margin: 9px 0'/></div>") ==
        Boxes{{0, 9, 200, 5}, {0, 9, 200, 5}});
  CHECK(marked_boxes("<div mark='' style='padding: 1px 0'>"
                     "<div mark='' style='height: 5px; margin: 9px 0'/></div>") ==
        Boxes{{0, 0, 200, 25}, {0, 10, 200, 5}});
  CHECK(marked_boxes("<div mark='' style='display: flow-root'>"
                     "<div mark='' style='height: 5px; margin: 9px 0'/></div>") ==
        Boxes{{0, 0, 200, 23}, {0, 9, 200, 5}});
}

TEST_CASE("Auto margins and the direction share out what a block's width leaves") {
  CHECK(marked_boxes("<div mark='' style='width: 50px; margin: auto'/>") == Boxes{{75, 0, 50, 0}});
  CHECK(marked_boxes("<div mark='' style='width: 50px; margin-left: auto'/>") ==
        Boxes{{150, 0, 50, 0}});
  CHECK(marked_boxes("<div style='direction: rtl'>"
                     "<div mark='' style='width: 50px; margin: 0 10px'/></div>") ==
        Boxes{{140, 0, 50, 0}});
}

TEST_CASE("Sizes obey box-sizing, and a minimum beats a maximum") {
  CHECK(marked_boxes("<div mark='' style='width: 25%; height: 8px; padding: 5%; border: 2px "
                     "solid'/>") == Boxes{{0, 0, 74, 32}});
  CHECK(marked_boxes("<div mark='' style='width: 25%; height: 8px; padding: 5%; box-sizing: "
                     "border-box'/>") == Boxes{{0, 0, 50, 20}});
  CHECK(marked_boxes("<div mark='' style='min-width: 60px; max-width: 40px; min-height: 7px; "
                     "max-height: 3px'/>") == Boxes{{0, 0, 60, 7}});
  CHECK(marked_boxes("<div style='height: 40px'><div mark='' style='height: 25%'/></div><div>"
                     "<div mark='' style='height: 25%'/></div>") ==
        Boxes{{0, 0, 200, 10}, {0, 40, 200, 0}});
}

TEST_CASE("Intrinsic widths come from the widest item and from the unbroken line") {
  CHECK(marked_boxes("<div mark='' style='width: min-content'><i/><i/></div>") ==
        Boxes{{0, 0, 30, 40}});
  CHECK(marked_boxes("<div mark='' style='width: max-content'><i/><i/></div>") ==
        Boxes{{0, 0, 60, 20}});
  CHECK(marked_boxes("<div style='width: 45px'><div mark='' style='width: fit-content'><i/><i/>"
                     "</div></div>") == Boxes{{0, 0, 45, 40}});
}

TEST_CASE("justify-self shrinks a block and aligns it, and align-content moves its content") {
  CHECK(marked_boxes("<div mark='' style='justify-self: center'><i/></div>") ==
        Boxes{{85, 0, 30, 20}});
  CHECK(marked_boxes("<div style='height: 60px; align-content: center'><i mark=''/></div>") ==
        Boxes{{0, 20, 30, 10}});
}

}  // namespace
}  // namespace panto::layout::testing

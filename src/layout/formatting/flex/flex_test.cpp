#include "layout/formatting/testing.hpp"
#include "testing/catch.hpp"

namespace panto::layout::testing {
namespace {

TEST_CASE("Items grow by their factors and shrink by their weighted factors") {
  CHECK(marked_boxes("<div style='display: flex'><div mark='' style='flex: 1 20px'/>"
                     "<div mark='' style='flex: 3 20px'/></div>") ==
        Boxes{{0, 0, 60, 0}, {60, 0, 140, 0}});
  CHECK(marked_boxes("<div style='display: flex'><div mark='' style='width: 100px'/>"
                     "<div mark='' style='width: 300px'/></div>") ==
        Boxes{{0, 0, 50, 0}, {50, 0, 150, 0}});
  CHECK(marked_boxes("<div style='display: flex'><div mark='' style='flex: 0.25 0px'/></div>") ==
        Boxes{{0, 0, 50, 0}});
}

TEST_CASE("An item that meets its limit leaves the rest to the others") {
  CHECK(marked_boxes("<div style='display: flex'><div mark='' style='flex: 1; max-width: 30px'/>"
                     "<div mark='' style='flex: 1'/></div>") ==
        Boxes{{0, 0, 30, 0}, {30, 0, 170, 0}});
  CHECK(marked_boxes("<div style='display: flex; width: 40px'><div mark='' style='flex: 1'><i/>"
                     "</div><div mark='' style='flex: 1'/></div>") ==
        Boxes{{0, 0, 30, 20}, {30, 0, 10, 20}});
}

TEST_CASE("Free space on the main axis goes to auto margins, or else by justify-content") {
  CHECK(marked_boxes("<div style='display: flex; justify-content: space-around'><i mark=''/>"
                     "<i mark=''/></div>") == Boxes{{35, 0, 30, 10}, {135, 0, 30, 10}});
  CHECK(marked_boxes("<div style='display: flex; justify-content: center'><i mark=''/>"
                     "<i mark='' style='margin-left: auto'/></div>") ==
        Boxes{{0, 0, 30, 10}, {170, 0, 30, 10}});
  CHECK(marked_boxes("<div style='display: flex; width: 20px; justify-content: safe center'>"
                     "<i mark='' style='flex: none'/></div>") == Boxes{{0, 0, 30, 10}});
  CHECK(marked_boxes("<div style='display: flex; flex-direction: column-reverse; height: 50px; "
                     "gap: 5px'><i mark=''/><i mark=''/></div>") ==
        Boxes{{0, 40, 30, 10}, {0, 25, 30, 10}});
}

TEST_CASE("Lines wrap, and share the cross axis") {
  CHECK(marked_boxes("<div style='display: flex; flex-wrap: wrap; width: 40px; height: 60px'>"
                     "<i mark=''/><i mark=''/></div>") == Boxes{{0, 0, 30, 10}, {0, 30, 30, 10}});
  CHECK(marked_boxes("<div style='display: flex; flex-wrap: wrap-reverse; width: 40px'><i mark=''/>"
                     "<i mark=''/></div>") == Boxes{{0, 10, 30, 10}, {0, 0, 30, 10}});
  CHECK(marked_boxes("<div style='display: flex; height: 50px; align-items: center'><i mark=''/>"
                     "<div mark='' style='align-self: stretch'/></div>") ==
        Boxes{{0, 20, 30, 10}, {30, 0, 0, 50}});
}

}  // namespace
}  // namespace panto::layout::testing

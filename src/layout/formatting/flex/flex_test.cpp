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

TEST_CASE("Items share their first or their last baselines") {
  CHECK(marked_boxes("<div style='display: flex; height: 50px; align-items: baseline'>"
                     "<i mark=''/><i mark='' style='height: 25px'/></div>") ==
        Boxes{{0, 15, 30, 10}, {30, 0, 30, 25}});
  CHECK(marked_boxes("<div style='display: flex; height: 50px; align-items: last baseline'>"
                     "<i mark=''/><i mark='' style='margin-bottom: 5px'/></div>") ==
        Boxes{{0, 35, 30, 10}, {30, 35, 30, 10}});
  CHECK(marked_boxes("<div style='display: flex; flex-direction: column; align-items: baseline'>"
                     "<i mark=''/><i mark='' style='margin-left: 5px'/></div>") ==
        Boxes{{5, 0, 30, 10}, {5, 10, 30, 10}});
}

TEST_CASE("Percentages refer to a flexed height only where that is definite") {
  const auto inner_height = [](std::string_view container) {
    return marked_boxes(
               concat("<div style='display: flex; flex-direction: column; ", container,
                      "'><div style='flex: auto'><div mark='' style='height: 50%'/></div></div>"))
        .front()
        .height;
  };
  CHECK(inner_height("height: 60px") == 30);
  CHECK(inner_height("min-height: 60px") == 0);
}

TEST_CASE("Columns that wrap make their container wider") {
  CHECK(marked_boxes("<div mark='' style='display: flex; flex-flow: column wrap; height: 25px; "
                     "width: max-content; column-gap: 4px'><i/><i/><i/></div>") ==
        Boxes{{0, 0, 64, 25}});
}

TEST_CASE("A -webkit-box follows its own properties, and not those of flex") {
  CHECK(marked_boxes("<div style='display: -webkit-box; -webkit-box-pack: end; height: 30px; "
                     "-webkit-box-align: center; flex-direction: column'>"
                     "<i mark='' style='-webkit-box-ordinal-group: 2; flex: 1'/>"
                     "<i mark='' style='height: 20px'/></div>") ==
        Boxes{{140, 5, 30, 20}, {170, 10, 30, 10}});
  CHECK(
      marked_boxes("<div style='display: -webkit-box; -webkit-box-orient: vertical; height: 50px'>"
                   "<i mark='' style='-webkit-box-flex: 1'/><i mark=''/></div>") ==
      Boxes{{0, 0, 30, 40}, {0, 40, 30, 10}});
}

}  // namespace
}  // namespace panto::layout::testing

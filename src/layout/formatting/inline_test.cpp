#include "layout/formatting/testing.hpp"
#include "testing/catch.hpp"

namespace panto::layout::testing {
namespace {

TEST_CASE("Lines wrap, indent and align") {
  CHECK(marked_boxes("<div style='width: 70px'><i mark=''/><i mark=''/><i mark=''/></div>") ==
        Boxes{{0, 0, 30, 10}, {30, 0, 30, 10}, {0, 20, 30, 10}});
  CHECK(
      marked_boxes("<div style='width: 70px; text-indent: 15px'><i mark=''/><i mark=''/></div>") ==
      Boxes{{15, 0, 30, 10}, {0, 20, 30, 10}});
  CHECK(marked_boxes(
            "<div style='width: 40px; white-space: nowrap'><i mark=''/><i mark=''/></div>") ==
        Boxes{{0, 0, 30, 10}, {30, 0, 30, 10}});
  CHECK(marked_boxes("<div style='text-align: center'><i mark=''/><br/><i mark=''/><i/></div>") ==
        Boxes{{85, 0, 30, 10}, {70, 20, 30, 10}});
  CHECK(marked_boxes("<div style='width: 80px; text-align: justify'><i/> <i mark=''/> <i mark=''/>"
                     "</div>") == Boxes{{50, 0, 30, 10}, {0, 20, 30, 10}});
  CHECK(marked_boxes("<div style='direction: rtl'><i mark=''/><i/></div>") ==
        Boxes{{170, 0, 30, 10}});
}

TEST_CASE("What is aligned to an edge of the line makes it grow") {
  CHECK(marked_boxes("<div mark=''><i style='height: 50px'/>"
                     "<i mark='' style='vertical-align: bottom'/></div>") ==
        Boxes{{0, 0, 200, 50}, {30, 40, 30, 10}});
}

TEST_CASE("An inline box that is split has its padding only at its ends") {
  CHECK(marked_boxes("<div style='width: 50px'><b style='padding: 0 4px 0 6px'><i mark=''/>"
                     "<i mark=''/></b></div>") == Boxes{{6, 0, 30, 10}, {0, 20, 30, 10}});
}

}  // namespace
}  // namespace panto::layout::testing

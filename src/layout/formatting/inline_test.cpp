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

TEST_CASE("A clamp ends a box and the blocks in it after so many lines", "[clamp]") {
  const auto clamped = [](std::string_view content) {
    return marked_boxes(
        concat("<div mark='' style='display: -webkit-box; -webkit-box-orient: "
               "vertical; -webkit-line-clamp: 2'>",
               content, "</div>"));
  };
  CHECK(clamped("a") == Boxes{{0, 0, 200, 20}});
  CHECK(clamped("a<br/>b<br/>c") == Boxes{{0, 0, 200, 40}});
  CHECK(clamped("a<div mark='' style='padding: 3px'>b<br/>c</div>d") ==
        Boxes{{0, 0, 200, 46}, {0, 20, 200, 26}});
}

TEST_CASE("Balanced lines are as even as their number allows") {
  CHECK(marked_boxes("<div style='text-wrap: balance'><i/><i/><i/><i/><i mark=''/><i/><i/><i/>"
                     "</div>") == Boxes{{0, 20, 30, 10}});
}

TEST_CASE("The last line has an alignment of its own, and only the first an indent") {
  CHECK(marked_boxes("<div style='text-align-last: right'><i mark=''/></div>") ==
        Boxes{{170, 0, 30, 10}});
  CHECK(marked_boxes("<div style='text-indent: 9px'><i mark=''/><div/><i mark=''/></div>") ==
        Boxes{{9, 0, 30, 10}, {0, 20, 30, 10}});
}

TEST_CASE("A ruby base and its annotation are centred on each other", "[ruby]") {
  const auto lefts = [](std::string_view html) {
    std::vector<double> all;
    for (const Placed& box : marked_boxes(html)) {
      all.push_back(box.x);
    }
    return all;
  };
  CHECK(lefts("<ruby><i mark=''/><rt><i mark='' style='width: 10px'/></rt></ruby>") ==
        std::vector<double>{0, 10});
  CHECK(lefts("<ruby><i mark=''/><rt><i mark='' style='width: 50px'/></rt></ruby><i mark=''/>") ==
        std::vector<double>{10, 0, 50});
  CHECK(lefts("<i style='width: 150px'/><ruby><i mark=''/><i mark=''/><rt>a</rt></ruby>") ==
        std::vector<double>{0, 30});
}

TEST_CASE("An inline box starts on the side of its own direction") {
  CHECK(
      marked_boxes("<div dir='rtl'><span style='padding: 0 7px 0 3px'>\u200e<i mark=''/>\u200e<br/>"
                   "<i mark=''/></span></div>") == Boxes{{163, 0, 30, 10}, {170, 20, 30, 10}});
}

TEST_CASE("Preserved spaces before a forced break count where they fit") {
  CHECK(marked_boxes("<div mark='' style='white-space: pre-wrap; tab-size: 50px; float: left'>"
                     "<i/>\t</div>") == Boxes{{0, 0, 50, 20}});
}

TEST_CASE("The common ancestor decides whether a line wraps between two boxes", "[inline]") {
  const auto pair_in = [](std::string_view outer, std::string_view inner) {
    return marked_boxes(concat("<div style='width: 40px; white-space: ", outer,
                               "'><span style='white-space: ", inner,
                               "'><i/></span><i mark=''/></div>"));
  };
  CHECK(pair_in("normal", "nowrap") == Boxes{{0, 20, 30, 10}});
  CHECK(pair_in("nowrap", "normal") == Boxes{{30, 0, 30, 10}});
}

}  // namespace
}  // namespace panto::layout::testing

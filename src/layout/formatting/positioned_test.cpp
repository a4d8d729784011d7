#include "layout/formatting/testing.hpp"
#include "testing/catch.hpp"

namespace panto::layout::testing {
namespace {

TEST_CASE("A relative offset moves a box with its content, and nothing else") {
  CHECK(marked_boxes("<div style='position: relative; left: 10%; bottom: 3px'>"
                     "<div mark='' style='height: 5px'/></div><div mark=''/>") ==
        Boxes{{20, -3, 200, 5}, {0, 5, 200, 0}});
}

TEST_CASE("Insets refer to the padding box of the nearest positioned ancestor") {
  CHECK(marked_boxes("<div style='position: relative; margin: 10px; border: 5px solid; padding: "
                     "7px; height: 26px'><div style='margin: 9px'>"
                     "<div mark='' style='position: absolute; inset: 25% 10px'/></div></div>") ==
        Boxes{{25, 25, 150, 20}});
  CHECK(marked_boxes(
            "<div style='margin: 10px'>"
            "<div mark='' style='position: absolute; right: 0; bottom: 0'><i/></div></div>") ==
        Boxes{{170, 80, 30, 20}});
  CHECK(marked_boxes("<div mark='' style='position: absolute; inset: 0; width: 40px; height: 20px; "
                     "margin: auto'/>") == Boxes{{80, 40, 40, 20}});
  CHECK(marked_boxes("<div style='position: absolute; left: 50px; top: 20px; width: 60px'>"
                     "<div mark='' style='position: absolute; left: 50%'/></div>") ==
        Boxes{{80, 20, 0, 0}});
}

TEST_CASE("Only a transform or a filter holds a fixed box") {
  CHECK(marked_boxes("<div style='position: relative; margin: 10px'>"
                     "<div mark='' style='position: fixed; left: 1px; top: 2px'/></div>") ==
        Boxes{{1, 2, 0, 0}});
  CHECK(marked_boxes("<div style='transform: scale(1); margin: 10px'>"
                     "<div mark='' style='position: fixed; left: 1px; top: 2px'/></div>") ==
        Boxes{{11, 12, 0, 0}});
}

TEST_CASE("Without insets a box stays where it would have been") {
  CHECK(marked_boxes("<div style='height: 15px'/><div style='padding-left: 8px'>"
                     "<div mark='' style='position: absolute'><i/></div></div>") ==
        Boxes{{8, 15, 30, 20}});
  CHECK(marked_boxes("<i/><i mark='' style='position: absolute'/>") == Boxes{{30, 0, 30, 10}});
  CHECK(marked_boxes("<div style='display: flex; height: 50px; justify-content: center; "
                     "align-items: flex-end'><i mark='' style='position: absolute'/></div>") ==
        Boxes{{85, 40, 30, 10}});
}

TEST_CASE("Of two insets, the one at the containing block's start wins") {
  const std::string both = "left: 10px; right: 20px; width: 30px; height: 5px'/></div>";
  CHECK(marked_boxes("<div dir='rtl' style='position: relative'>"
                     "<div mark='' style='position: absolute; " +
                     both) == Boxes{{150, 0, 30, 5}});
  CHECK(marked_boxes("<div dir='rtl'><div mark='' style='position: relative; " + both) ==
        Boxes{{150, 0, 30, 5}});
}

TEST_CASE("Between two insets a box is aligned, or centred by its margins") {
  CHECK(marked_boxes("<div mark='' style='position: absolute; inset: 10px; place-self: end center'>"
                     "<i/></div>") == Boxes{{85, 70, 30, 20}});
  CHECK(marked_boxes("<div mark='' style='position: absolute; inset: 50%; margin: auto; width: "
                     "20px; height: 20px'/>") == Boxes{{100, 40, 20, 20}});
}

TEST_CASE("An absolute block would have stood below the line that it is in") {
  CHECK(marked_boxes("<i/><div mark='' style='position: absolute'/>") == Boxes{{0, 20, 0, 0}});
}

TEST_CASE("A relative inline takes its blocks along, and spans its lines for absolute boxes") {
  CHECK(marked_boxes("<span style='position: relative; left: 7px'><div mark=''/></span>") ==
        Boxes{{7, 0, 200, 0}});
  CHECK(marked_boxes("<i/><div/><span style='position: relative'><div style='height: 9px'>"
                     "<b mark='' style='position: absolute; inset: 0'/></div></span>") ==
        Boxes{{0, 20, 200, 9}});
  CHECK(marked_boxes("<i/><span style='position: relative'><i/><br/><i/><i/><i/>"
                     "<b mark='' style='position: absolute; inset: 0'/></span>") ==
        Boxes{{30, 1, 60, 37}});
}

TEST_CASE("A relative offset takes no percentage of an automatic height") {
  const std::string child =
      "<div mark='' style='position: relative; top: 50%; height: 8px'/></div>";
  CHECK(marked_boxes("<div>" + child) == Boxes{{0, 0, 200, 8}});
  CHECK(marked_boxes("<div style='height: 40px'>" + child) == Boxes{{0, 20, 200, 8}});
}

TEST_CASE("A sticky box keeps to the scrollport as far as its container lets it") {
  CHECK(marked_boxes("<div style='height: 300px'/>"
                     "<div mark='' style='position: sticky; bottom: 0; height: 10px'/>") ==
        Boxes{{0, 90, 200, 10}});
  CHECK(marked_boxes("<div style='height: 25px'>"
                     "<div mark='' style='position: sticky; top: 50px; height: 10px'/></div>") ==
        Boxes{{0, 15, 200, 10}});
}

TEST_CASE("An inline box on a line without content has no height", "[positioned]") {
  CHECK(marked_boxes("<span style='position: relative'>"
                     "<i mark='' style='position: absolute; bottom: 0'/></span>") ==
        Boxes{{0, -10, 30, 10}});
}

TEST_CASE("An inline box that blocks split is one containing block", "[positioned]") {
  const std::string filler = "<div mark='' style='position: absolute; inset: 0'/>";
  const auto within = [](std::string_view content) {
    return marked_boxes(concat("<span style='position: relative; left: 5px'>", content, "</span>"));
  };
  const Boxes whole{{5, 0, 200, 40}};
  CHECK(within(filler + "<div style='height: 40px'/>") == whole);
  CHECK(within("<div style='height: 40px'/>" + filler) == whole);
  CHECK(within("<div style='height: 40px; margin-left: 9px'>" + filler + "</div>") == whole);
}

TEST_CASE("The edge of an inline box does not push a static position down", "[positioned]") {
  CHECK(marked_boxes("<span style='padding-left: 4px'>"
                     "<i mark='' style='display: block; position: absolute'/></span>") ==
        Boxes{{0, 0, 30, 10}});
}

}  // namespace
}  // namespace panto::layout::testing

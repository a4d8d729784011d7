#include <string>

#include "layout/formatting/testing.hpp"
#include "testing/catch.hpp"

namespace panto::layout::testing {
namespace {

TEST_CASE("A box under size containment is sized as if it were empty", "[containment]") {
  CHECK(marked_boxes("<div mark='' style='contain: size; float: left; padding: 2px'><i mark=''/>"
                     "</div>") == Boxes{{0, 0, 4, 4}, {2, 2, 30, 10}});
  CHECK(marked_boxes("<div mark='' style='contain: inline-size; float: left'><i/></div>") ==
        Boxes{{0, 0, 0, 20}});
  CHECK(marked_boxes("<div mark='' style='contain: size; contain-intrinsic-size: 7px auto 9px;"
                     " float: left'><i/></div>") == Boxes{{0, 0, 7, 9}});
  CHECK(marked_boxes("<div mark='' style='contain: size; display: inline-grid; vertical-align: top;"
                     " grid: 5px / 6px auto'><i/><i/></div>") == Boxes{{0, 0, 6, 5}});
  CHECK(marked_boxes("<img mark='' style='contain: size; display: block; width: 8px; height: 3px'/>"
                     "<div style='content-visibility: hidden'><i mark=''/></div>") ==
        Boxes{{0, 0, 8, 3}});
}

TEST_CASE("Layout containment holds margins and fixed boxes, and a container does not hold those",
          "[containment]") {
  CHECK(marked_boxes("<div mark='' style='contain: layout; width: 50px'>"
                     "<div style='container-type: inline-size; margin: 10px'>"
                     "<div mark='' style='position: fixed; inset: 0'/></div></div>") ==
        Boxes{{0, 0, 50, 20}, {0, 0, 50, 20}});
}

TEST_CASE("Content is styled for the size that its container gets", "[containment]") {
  const std::string sheet =
      "<style>p { margin: 0; width: 50cqw; height: 10cqh }"
      "@container (width &lt; 100px) { p { height: 1px } }</style>";
  CHECK(marked_boxes(sheet + "<div style='display: flex; height: 60px'>"
                             "<div style='container-type: size; flex: 3'><p mark=''/></div>"
                             "<div style='container-type: inline-size; flex: 1; padding: 0'>"
                             "<p mark=''/></div></div>") == Boxes{{0, 0, 75, 6}, {150, 0, 25, 1}});
  CHECK(marked_boxes(sheet + "<div style='container-type: size; writing-mode: vertical-lr;"
                             " width: 120px; height: 80px'><p mark=''/></div>") ==
        Boxes{{0, 0, 60, 8}});
}

TEST_CASE("Inspection sees the sizes of containers", "[containment]") {
  Sample sample(
      square_svg("<foreignObject width='80' height='50'><div xmlns='http://www.w3.org/1999/xhtml'"
                 " style='container-type: inline-size'><p id='p' style='width: "
                 "50cqw'/></div></foreignObject>"));
  CHECK(style::serialize(sample.inspected("p").style.value(style::Property::width)) == "40px");
}

TEST_CASE("Each of many nested containers is filled once", "[containment]") {
  // Were each filled twice, the deepest would be filled a thousand million times.
  const std::string level = GENERATE(
      "<div style='display: flex; height: 100%'><div style='flex: 1'>"
      "<div style='container-type: size; height: 100%; padding-left: 1px'>",
      "<div style='display: grid; height: 100%'><div>"
      "<div style='container-type: size; height: 100%; padding-left: 1px'>",
      "<div style='display: flex; flex-direction: column'><div style='flex: 1'>"
      "<div style='container-type: inline-size; padding-left: 1px'>");
  std::string html = "<div mark='' style='width: 100cqw; height: 1px'/>";
  for (int depth = 0; depth < 30; ++depth) {
    html = concat(level, html, "</div></div></div>");
  }
  CHECK(marked_boxes(concat("<div style='height: 50px'>", html, "</div>")) ==
        Boxes{{30, 0, 170, 1}});
}

}  // namespace
}  // namespace panto::layout::testing

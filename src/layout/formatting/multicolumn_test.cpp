#include <string>

#include "layout/formatting/testing.hpp"
#include "testing/catch.hpp"

namespace panto::layout::testing {
namespace {

Boxes in_columns(std::string_view style, std::string_view content) {
  return marked_boxes(
      concat("<div mark='' style='column-gap: 10px; ", style, "'>", content, "</div>"));
}

TEST_CASE("Columns are as many as fit, and as short as holds their lines", "[columns]") {
  const std::string lines = "<i/><br/><i mark=''/><br/><i mark=''/><br/><i/><br/><i mark=''/>";
  CHECK(in_columns("columns: 3", lines) ==
        Boxes{{0, 0, 200, 40}, {0, 20, 30, 10}, {70, 0, 30, 10}, {140, 0, 30, 10}});
  CHECK(in_columns("columns: 70px; direction: rtl", lines) ==
        Boxes{{0, 0, 200, 60}, {170, 20, 30, 10}, {170, 40, 30, 10}, {65, 20, 30, 10}});
}

TEST_CASE("A block is cut at the end of a column, unless it avoids that", "[columns]") {
  CHECK(in_columns("columns: 2", "<div mark='' style='height: 50px'/>") ==
        Boxes{{0, 0, 200, 25}, {0, 0, 95, 25}, {105, 0, 95, 25}});
  CHECK(in_columns("columns: 2",
                   "<div style='height: 10px; margin-bottom: 7px'/>"
                   "<div mark='' style='height: 50px; break-inside: avoid'/>") ==
        Boxes{{0, 0, 200, 50}, {105, 0, 95, 50}});
  CHECK(in_columns("columns: 2; height: 40px; column-fill: auto",
                   "<div mark='' style='height: 50px'/>") ==
        Boxes{{0, 0, 200, 40}, {0, 0, 95, 40}, {105, 0, 95, 10}});
}

TEST_CASE("A forced break starts a column, and a spanner a row of them", "[columns]") {
  CHECK(in_columns("columns: 2",
                   "<div style='height: 5px; break-after: column'/>"
                   "<div mark='' style='height: 30px'/>") ==
        Boxes{{0, 0, 200, 30}, {105, 0, 95, 30}});
  CHECK(in_columns("columns: 2",
                   "<div style='height: 20px'/>"
                   "<div mark='' style='column-span: all; height: 5px'/>"
                   "<div style='height: 8px'/>") == Boxes{{0, 0, 200, 19}, {0, 10, 200, 5}});
}

TEST_CASE("A float indents no line of the next column", "[columns]") {
  const auto last_line = [](std::string_view float_style) {
    return in_columns("columns: 2; height: 60px; column-fill: auto",
                      concat("<div style='float: left; width: 9px; ", float_style, "'/>",
                             "<div><i/><br/><i/><br/><i mark=''/><br/><i/></div>"))
        .back();
  };
  // The third line would go on with the fourth, which is a widow.
  CHECK(last_line("height: 30px") == Placed{105, 0, 30, 10});
  CHECK(last_line("height: 50px") == Placed{9, 40, 30, 10});
  CHECK(last_line("height: 30px; margin-bottom: 20px") == Placed{9, 40, 30, 10});
}

TEST_CASE("A normal gap between columns is one em", "[columns]") {
  CHECK(in_columns("columns: 2; column-gap: normal", "<div mark='' style='height: 2px'/>") ==
        Boxes{{0, 0, 200, 1}, {0, 0, 92, 1}, {108, 0, 92, 1}});
}

TEST_CASE("What columns cannot do gives one warning", "[columns]") {
  const std::string content =
      GENERATE("<div><p style='column-span: all'/></div>", "<div style='display: flex'/>");
  Sample sample(
      square_svg(concat("<foreignObject width='90' height='90'><div style='columns: 2' "
                        "xmlns='http://www.w3.org/1999/xhtml'>",
                        content, "</div></foreignObject>")));
  sample.scene();
  REQUIRE(sample.warnings().size() == 1);
  CHECK(sample.warnings()[0].code == Code::unsupported);
}

TEST_CASE("Nested columns ask for a finite width", "[columns]") {
  std::string html = "<i/>";
  for (int depth = 0; depth < 40; ++depth) {
    html = concat("<div style='column-count: 2000000000'>", html, "</div>");
  }
  const Boxes boxes = marked_boxes(concat("<div mark='' style='float: left'>", html, "</div>"));
  CHECK(boxes.at(0).width == longest_length);
}

}  // namespace
}  // namespace panto::layout::testing

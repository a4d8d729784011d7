#include <cmath>
#include <string>

#include "layout/formatting/testing.hpp"
#include "testing/catch.hpp"

namespace panto::layout::testing {
namespace {

/// Every character is 12 pixels wide, near enough, and the block holds six.
Boxes wrapped_boxes(std::string_view style, std::string_view content) {
  Boxes boxes = marked_boxes(concat("<div style='font: 20px/20px Liberation Mono; width: 73px; ",
                                    style, "'>", content, "</div>"));
  for (Placed& box : boxes) {
    box = {std::round(box.x), std::ceil(box.y / 20), std::round(box.width)};
  }
  return boxes;
}

TEST_CASE("a line breaks at a soft hyphen where the hyphen fits too") {
  CHECK(wrapped_boxes("", "<b mark=''>ab&#173;cde&#173;fg</b>") == Boxes{{0, 0, 72}, {0, 1, 24}});
  CHECK(wrapped_boxes("", "<b mark=''>ab&#173;cdef&#173;g</b>") == Boxes{{0, 0, 36}, {0, 1, 60}});
  CHECK(wrapped_boxes("", "<b mark=''>ab&#173;cd</b>") == Boxes{{0, 0, 48}});
  CHECK(wrapped_boxes("hyphens: none", "<b mark=''>abcd&#173;efg</b>") == Boxes{{0, 0, 84}});
  CHECK(wrapped_boxes("hyphenate-character: \"==\"", "<b mark=''>abcd&#173;efg</b>") ==
        Boxes{{0, 0, 72}, {0, 1, 36}});
}

TEST_CASE("line-break: anywhere breaks even before punctuation") {
  CHECK(wrapped_boxes("line-break: anywhere", "<b mark=''>abcdef.</b>") ==
        Boxes{{0, 0, 72}, {0, 1, 12}});
}

TEST_CASE("text-justify says where a line's free space goes") {
  const auto [method, x] = GENERATE(table<std::string, double>(
      {{"none", 12}, {"auto", 12}, {"inter-word", 12}, {"inter-character", 20}}));
  CHECK(wrapped_boxes("text-align-last: justify; text-justify: " + method, "a<b mark=''>b</b> c")
            .at(0)
            .x == x);
  CHECK(wrapped_boxes("text-align-last: justify; text-justify: " + method, "ab <b mark=''>c</b>")
            .at(0)
            .x == (method == "none" ? 36 : 61));
}

TEST_CASE("the width of each run of text is rounded up to a sixty-fourth of a pixel") {
  // 1229 of 2048 units at 14 pixels are 8.4014.
  CHECK(
      marked_boxes("<div style='font: 14px Liberation Mono'><b>a</b><b>a</b><b mark=''>a</b></div>")
          .at(0)
          .x == Approx(2 * 8.40625));
}

TEST_CASE("emphasis marks heighten a line that has no room for them") {
  const auto height_with = [](std::string_view style) {
    return marked_boxes(
               concat("<div mark='' style='font: 24px Liberation Sans; ", style, "'>a</div>"))
        .at(0)
        .height;
  };
  CHECK(height_with("") == 28);
  CHECK(height_with("text-emphasis: dot") == 37);
  CHECK(height_with("text-emphasis: dot; line-height: 60px") == 60);
}

}  // namespace
}  // namespace panto::layout::testing

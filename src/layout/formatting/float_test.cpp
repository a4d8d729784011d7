#include <random>
#include <string>

#include "layout/formatting/testing.hpp"
#include "testing/catch.hpp"

namespace panto::layout::testing {
namespace {

std::string floated(std::string_view side, int width, int height, std::string_view more = "") {
  return concat("<div mark='' style='float: ", side, "; width: ", std::to_string(width),
                "px; height: ", std::to_string(height), "px; ", more, "'/>");
}

TEST_CASE("Floats go as high as they can, and then as far to their side", "[float]") {
  CHECK(marked_boxes(floated("left", 80, 30) + floated("right", 70, 10) + floated("left", 60, 10) +
                     floated("right", 10, 10)) ==
        Boxes{{0, 0, 80, 30}, {130, 0, 70, 10}, {80, 10, 60, 10}, {190, 10, 10, 10}});
  CHECK(marked_boxes(floated("left", 10, 30) + floated("left", 10, 5, "clear: left; margin: 2px") +
                     floated("left", 300, 5)) ==
        Boxes{{0, 0, 10, 30}, {2, 32, 10, 5}, {0, 39, 300, 5}});
  CHECK(marked_boxes("<div dir='rtl'>" + floated("inline-start", 10, 5) + "</div>") ==
        Boxes{{190, 0, 10, 5}});
}

TEST_CASE("Lines are shortened by floats, and move below those that leave no room", "[float]") {
  CHECK(marked_boxes(floated("left", 150, 30) + "<i mark=''/><i mark=''/><i mark=''/>") ==
        Boxes{{0, 0, 150, 30}, {150, 0, 30, 10}, {150, 20, 30, 10}, {0, 40, 30, 10}});
  CHECK(marked_boxes(floated("left", 180, 25) + "<i mark=''/>") ==
        Boxes{{0, 0, 180, 25}, {0, 25, 30, 10}});
  CHECK(marked_boxes(floated("left", 10, 15) + floated("left", 50, 15, "clear: left") +
                     "<i mark=''/>")
            .back() == Placed{50, 0, 30, 10});
}

TEST_CASE("A float within a line stays on it if there is room", "[float]") {
  CHECK(marked_boxes("<i mark=''/>" + floated("left", 170, 5)) ==
        Boxes{{0, 0, 170, 5}, {170, 0, 30, 10}});
  CHECK(marked_boxes("<i/>" + floated("left", 171, 5) + "<i mark=''/>") ==
        Boxes{{30, 0, 30, 10}, {0, 20, 171, 5}});
  CHECK(marked_boxes("<i style='width: 150px'/><nobr><i/>" + floated("left", 5, 5) +
                     "<i/></nobr>") == Boxes{{0, 20, 5, 5}});
  CHECK(marked_boxes(floated("left", 10, 50) + "<i/><br clear='all'/><i mark=''/>").back() ==
        Placed{0, 50, 30, 10});
}

TEST_CASE("A float waits for the margins that collapse with its parent's", "[float]") {
  CHECK(marked_boxes("<div>" + floated("left", 10, 10) +
                     "<div style='margin-top: 25px; height: 1px'/></div>") ==
        Boxes{{0, 25, 10, 10}});
  CHECK(marked_boxes("<div style='height: 5px; margin-bottom: 7px'/>" + floated("left", 10, 10) +
                     "<div style='margin-top: 25px; height: 1px'/>") == Boxes{{0, 12, 10, 10}});
}

TEST_CASE("Clearance puts a block below floats unless its margin has", "[float]") {
  const std::string start = "<div style='height: 1px'/>" + floated("left", 10, 30);
  CHECK(marked_boxes(start + "<div mark='' style='clear: left; margin-top: 9px; height: 2px'/>")
            .back() == Placed{0, 31, 200, 2});
  CHECK(marked_boxes(start + "<div mark='' style='clear: right; height: 2px'/>").back() ==
        Placed{0, 1, 200, 2});
  CHECK(marked_boxes(start + "<div mark='' style='clear: both'>"
                             "<div style='margin-top: 40px; height: 2px'/></div>")
            .back() == Placed{0, 41, 200, 2});
  CHECK(marked_boxes("<div>" + floated("left", 10, 30) +
                     "<div mark='' style='clear: left; margin-top: 90px; height: 2px'/></div>") ==
        Boxes{{0, 0, 10, 30}, {0, 30, 200, 2}});
}

TEST_CASE("The margins of an empty block with clearance stay in its parent", "[float]") {
  CHECK(marked_boxes("<div mark=''>" + floated("left", 10, 30) +
                     "<div style='clear: left; margin: 4px 0 9px'/></div>")
            .front() == Placed{0, 0, 200, 35});
}

TEST_CASE("A formatting context holds its own floats and avoids others", "[float]") {
  CHECK(marked_boxes("<div mark='' style='overflow: hidden'>" + floated("left", 10, 30) + "</div>")
            .front() == Placed{0, 0, 200, 30});
  CHECK(marked_boxes(floated("left", 50, 30) +
                     "<div mark='' style='display: flow-root; margin: 0 20px; height: 5px'/>")
            .back() == Placed{50, 0, 130, 5});
  CHECK(marked_boxes(floated("left", 10, 4) + floated("left", 60, 4, "clear: left") +
                     "<div mark='' style='display: flex; height: 5px'/>")
            .back() == Placed{60, 0, 140, 5});
  CHECK(marked_boxes("<div>" + floated("left", 50, 30) +
                     "<div mark='' style='display: flow-root; width: 160px; margin-top: 70px'/>"
                     "</div>") == Boxes{{0, 0, 50, 30}, {0, 30, 160, 0}});
}

TEST_CASE("Floats stand side by side in a max-content width", "[float]") {
  const auto width = [](std::string_view size, const std::string& content) {
    return marked_boxes(concat("<div mark='' style='width: ", size, "'>", content, "</div>"))
        .front()
        .width;
  };
  const std::string two = floated("left", 40, 5) + floated("right", 25, 5);
  CHECK(width("max-content", two) == 65);
  CHECK(width("max-content", two + "<i/>") == 95);
  CHECK(width("max-content", "<i/>" + two) == 95);
  CHECK(width("max-content", two + floated("left", 50, 5, "clear: left")) == 75);
  CHECK(width("min-content", "<i/>" + two) == 40);
}

TEST_CASE("Ten times the floats are at most eleven times the work", "[float]") {
  // `#` stands for a number that grows.
  const std::string pattern = GENERATE(
      "<b style='float: left; width: 0.01px; height: #px'/>",
      "<b style='float: left; width: 0.01px; height: calc(9000px - #px)'/>",
      "<b style='float: right; clear: right; width: calc(#px / 99); height: 30px'/><i/>",
      "<i/><b style='float: left; width: 90px; height: 33px'/>",
      "<div><b style='float: left; width: 9px; height: 99px'/><p style='display: flex'/></div>");
  const auto work = [&](int count) {
    std::string html;
    for (int index = 0; index < count; ++index) {
      std::string part = pattern;
      if (const std::size_t place = part.find('#'); place != std::string::npos) {
        part.replace(place, 1, std::to_string(index));
      }
      html += part;
    }
    return lay_out_html(html).instances;
  };
  CAPTURE(pattern);
  CHECK(work(1000) <= 11 * work(100));
}

TEST_CASE("Random floats never overlap, rise or leave their container", "[float]") {
  std::mt19937 random(19);
  std::string html;
  for (int count = 0; count < 300; ++count) {
    const int width = 1 + static_cast<int>(random() % 90);
    const int height = 1 + static_cast<int>(random() % 40);
    html += floated(random() % 2 == 0 ? "left" : "right", width, height);
  }
  const Boxes boxes = marked_boxes(html);
  REQUIRE(boxes.size() == 300);
  int faults = 0;
  for (auto box = boxes.begin(); box != boxes.end(); ++box) {
    faults += box->x < 0 || box->x + box->width > 200 ? 1 : 0;
    faults += static_cast<int>(std::count_if(boxes.begin(), box, [&](const Placed& earlier) {
      return earlier.y > box->y ||
             (earlier.y + earlier.height > box->y && earlier.x < box->x + box->width &&
              box->x < earlier.x + earlier.width);
    }));
  }
  CHECK(faults == 0);
}

}  // namespace
}  // namespace panto::layout::testing

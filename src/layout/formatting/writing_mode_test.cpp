#include <string>

#include "layout/formatting/testing.hpp"
#include "testing/catch.hpp"

namespace panto::layout::testing {
namespace {

Boxes in_mode(std::string_view mode, std::string_view content) {
  return marked_boxes(
      concat("<div mark='' style='height: 50px; writing-mode: ", mode, "'>", content, "</div>"));
}

TEST_CASE("Blocks stack sideways in vertical writing modes", "[writing-mode]") {
  const std::string blocks =
      "<div mark='' style='width: 10px; margin: 3px 4px 0 6px'/>"
      "<div mark='' style='width: 20px; height: 5px; margin: 0 1px'/>";
  CHECK(in_mode("vertical-rl", blocks) == Boxes{{0, 0, 41, 50}, {27, 3, 10, 47}, {1, 0, 20, 5}});
  CHECK(in_mode("vertical-lr", blocks) == Boxes{{0, 0, 41, 50}, {6, 3, 10, 47}, {20, 0, 20, 5}});
  CHECK(in_mode("sideways-lr", blocks) == Boxes{{0, 0, 41, 50}, {6, 3, 10, 47}, {20, 45, 20, 5}});
}

TEST_CASE("Vertical lines wrap at the height", "[writing-mode]") {
  CHECK(in_mode("vertical-rl", "<i style='height: 45px'/><i mark=''/><i mark=''/>") ==
        Boxes{{0, 0, 60, 50}, {0, 0, 30, 10}, {0, 10, 30, 10}});
}

TEST_CASE("A box in another writing mode keeps its own within a vertical one", "[writing-mode]") {
  CHECK(in_mode("vertical-rl",
                "<div mark='' style='writing-mode: horizontal-tb'>"
                "<i/><i mark=''/></div><div style='width: 5px'/>") ==
        Boxes{{0, 0, 65, 50}, {5, 0, 60, 20}, {35, 0, 30, 10}});
  CHECK(in_mode("vertical-rl",
                "<div style='writing-mode: vertical-lr; width: 30px'>"
                "<div mark='' style='width: 5px'/></div>") == Boxes{{0, 0, 30, 50}, {0, 0, 5, 50}});
}

TEST_CASE("A vertical flex item is as wide as its container's height makes it", "[writing-mode]") {
  CHECK(marked_boxes("<div style='display: flex; height: 15px; align-items: start'>"
                     "<div mark='' style='writing-mode: vertical-rl'><i/><i/></div></div>") ==
        Boxes{{0, 0, 60, 15}});
}

}  // namespace
}  // namespace panto::layout::testing

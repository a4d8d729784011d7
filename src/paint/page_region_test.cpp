#include "paint/page_region.hpp"

#include <algorithm>
#include <random>

#include "paint/canvas.hpp"
#include "testing/catch.hpp"

namespace panto::paint::testing {

TEST_CASE("a region grows by whole cells, within its page") {
  PageRegion region({0, 0, 30, 30});
  region.add({5, 5, 7, 99});
  CHECK(region.boxes() == std::vector<PixelBox>{{4, 4, 8, 30}});
  CHECK(region.contains({4, 4, 8, 50}));
  CHECK_FALSE(region.contains({4, 3, 8, 9}));
  CHECK(region.touches({0, 0, 5, 5}));
  CHECK_FALSE(region.touches({8, 0, 30, 30}));
}

TEST_CASE("the boxes of a region cover each of its pixels once") {
  constexpr int side = 62;
  std::mt19937 random(GENERATE(1, 2, 3));
  PageRegion region({0, 0, side, side});
  for (int count = 0; count < 12; ++count) {
    const auto below = [&](int end) { return static_cast<int>(random() % end); };
    const int left = below(side);
    const int top = below(side);
    region.add({left, top, left + below(25), top + below(25)});
  }
  const std::vector<PixelBox> boxes = region.boxes();
  int wrong = 0;
  for (int index = 0; index < side * side; ++index) {
    const PixelBox pixel{index % side, index / side, index % side + 1, index / side + 1};
    const auto holds_pixel = [&](const PixelBox& box) { return contains(box, pixel); };
    wrong += std::ranges::count_if(boxes, holds_pixel) == (region.touches(pixel) ? 1 : 0) ? 0 : 1;
  }
  CHECK(wrong == 0);
}

}  // namespace panto::paint::testing

#include "filter/testing.hpp"
#include "testing/catch.hpp"

namespace panto::filter::testing {
namespace {

using scene::fe::Extreme;

Pixel extreme_around(const Pattern& pattern, int x, int y, PixelDistance radius, Extreme extreme) {
  Pixel result = 0;
  for (int shift = 0; shift < 32; shift += 8) {
    unsigned best = pattern(x, y) >> shift & 0xff;
    for (int down = -radius.y; down <= radius.y; ++down) {
      for (int across = -radius.x; across <= radius.x; ++across) {
        const unsigned level = pattern(x + across, y + down) >> shift & 0xff;
        best = extreme == Extreme::erode ? std::min(best, level) : std::max(best, level);
      }
    }
    result |= best << shift;
  }
  return result;
}

TEST_CASE("morphology takes the extreme of each window") {
  const Extreme extreme = GENERATE(Extreme::erode, Extreme::dilate);
  const PixelDistance radius =
      GENERATE(PixelDistance{1, 1}, PixelDistance{0, 3}, PixelDistance{4, 0}, PixelDistance{2, 14});
  const PixelBox region{-8, -8, 72, 20};
  const PixelBox box{-2, 0, 68, 11};
  const Pattern content = [&](int x, int y) { return block(box, speckles(5)(x, y))(x, y); };
  Bench bench(region, content);
  bench.facts.area = box;
  bench.add(scene::fe::Morphology{extreme, {1.0 * radius.x, 1.0 * radius.y}});
  const auto expected = [&](int x, int y) {
    return extreme_around(content, x, y, radius, extreme);
  };
  CHECK(distance(bench.run(), expected, region) == 0);
}

}  // namespace
}  // namespace panto::filter::testing

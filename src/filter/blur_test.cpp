#include <cmath>
#include <numbers>

#include "filter/testing.hpp"
#include "testing/catch.hpp"

namespace panto::filter::testing {
namespace {

// The span from `start` to `end` as browsers blur it: Filter Effects Level 1, section 9.14.
double blurred_span(int pixel, int start, int end, double deviation) {
  if (deviation <= 2) {
    const auto below = [&](double edge) {
      return std::erf((edge - (pixel + 0.5)) / std::max(deviation, 1e-9) / std::numbers::sqrt2) / 2;
    };
    return below(end) - below(start);
  }
  // The integral of three boxes in a row is a cubic spline.
  const double box = deviation * 3 * std::sqrt(2 * std::numbers::pi) / 4;
  const auto below = [&](double edge) {
    const double place = std::min((edge - (pixel + 0.5)) / box + 1.5, 3.0);
    const auto cube = [&](int knot) { return std::pow(std::max(place - knot, 0.0), 3); };
    return (cube(0) - 3 * cube(1) + 3 * cube(2)) / 6;
  };
  return below(end) - below(start);
}

TEST_CASE("a blurred block is within four levels of the specification's blur") {
  const Size deviation = GENERATE(Size{1.5, 1.5}, Size{2.9, 0}, Size{3.2, 3.2}, Size{0, 7},
                                  Size{14, 2}, Size{27, 27}, Size{500, 60});
  const bool scales_down = GENERATE(false, true);
  CAPTURE(deviation.width, deviation.height, scales_down);
  const PixelBox region{-90, -90, 130, 130};
  const PixelBox box{-21, 3, 50, 61};
  Bench bench(region, block(box, 0xffff0000));
  bench.facts = {box, std::nullopt, scales_down};
  bench.add(scene::fe::GaussianBlur{deviation});
  const auto expected = [&](int x, int y) {
    const auto level = static_cast<unsigned>(
        std::lround(255 * blurred_span(x, box.left, box.right, deviation.width) *
                    blurred_span(y, box.top, box.bottom, deviation.height)));
    return pack_pixel(level, 0, 0, level);
  };
  CHECK(distance(bench.run(), expected, region) <= 4);
}

TEST_CASE("a blur keeps a flat colour exactly") {
  const double deviation = GENERATE(0.5, 2.5, 11.0);
  Bench bench({0, 0, 120, 120}, uniform(0xc1873a05));
  bench.add(scene::fe::GaussianBlur{{deviation, deviation}});
  CHECK(distance(bench.run(), uniform(0xc1873a05), {50, 50, 70, 70}) == 0);
}

TEST_CASE("a wide blur of one shape draws it on a coarser grid") {
  Bench bench({-200, -200, 400, 400}, block({0, 0, 160, 160}, 0xff000000));
  bench.facts = {{0, 0, 160, 160}, std::nullopt, true};
  bench.add(scene::fe::GaussianBlur{{40, 40}}, {source_alpha});
  bench.run();
  CHECK(bench.drawn == std::vector<PixelBox>{{-1, -1, 21, 21}});
}

TEST_CASE("a blur in linear light is brighter between two colours") {
  Bench bench({0, 0, 41, 21}, [](int x, int) { return x % 2 == 0 ? 0xffffffff : 0xff000000; });
  bench.add(scene::fe::GaussianBlur{{2, 0}}).interpolation = ColorInterpolation::linear_rgb;
  CHECK(distance(bench.run()(20, 10), 0xffbcbcbc) <= 2);
}

}  // namespace
}  // namespace panto::filter::testing

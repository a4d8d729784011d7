#include "panto/compare.hpp"

#include <array>
#include <cstdint>
#include <vector>

#include "testing/catch.hpp"

namespace panto {
namespace {

Image one_pixel(std::array<std::uint8_t, 4> rgba) {
  return {1, 1, {rgba.begin(), rgba.end()}};
}

Image grey_row(const std::vector<int>& levels) {
  Image image{static_cast<int>(levels.size()), 1};
  for (const int level : levels) {
    image.rgba.insert(image.rgba.end(), 3, level);
    image.rgba.push_back(255);
  }
  return image;
}

}  // namespace

TEST_CASE("differing pixels are counted, with the largest difference") {
  const Image one = grey_row({0, 10, 20, 30});
  const Image other = grey_row({0, 12, 23, 70});
  const Difference difference = *compare(one, other, {.levels = 2});
  CHECK(difference.total_pixels == 4);
  CHECK(difference.differing_pixels == 3);
  CHECK(difference.counted_pixels == 2);
  CHECK(difference.largest == 40);
  CHECK(difference.description ==
        "3 of 4 pixels differ, 2 beyond the tolerance; the largest difference is 40");
}

TEST_CASE("the pixels that a wide and a tall picture lack are counted without being visited") {
  constexpr int length = 1'000'000;
  const std::vector<std::uint8_t> line(std::size_t{4} * length);
  const Difference difference = *compare({length, 1, line}, {1, length, line});
  CHECK(difference.counted_pixels == std::int64_t{length} * length - 1);
  CHECK(difference.largest == 255);
}

TEST_CASE("colour counts as far as it shows") {
  using Rgba = std::array<std::uint8_t, 4>;
  const auto [one, other, backdrop, largest] = GENERATE(table<Rgba, Rgba, Backdrop, int>({
      {{255, 0, 0, 0}, {0, 0, 0, 0}, Backdrop::none, 0},
      {{255, 0, 0, 2}, {0, 0, 0, 2}, Backdrop::none, 2},
      {{255, 255, 255, 255}, {0, 0, 0, 0}, Backdrop::none, 255},
      {{255, 255, 255, 255}, {0, 0, 0, 0}, Backdrop::white, 0},
      {{0, 0, 0, 100}, {155, 155, 155, 255}, Backdrop::white, 0},
  }));
  CHECK(compare(one_pixel(one), one_pixel(other), {}, backdrop)->largest == largest);
}

TEST_CASE("pixels that one picture lacks differ in full") {
  const Image tall{1, 2, std::vector<std::uint8_t>(8)};
  const Image wide{3, 1, std::vector<std::uint8_t>(12)};
  const Difference difference = *compare(tall, wide, {.levels = 255, .share = 1});
  CHECK_FALSE(difference.sizes_match);
  CHECK_FALSE(difference.matches);
  CHECK(difference.counted_pixels == 5);
  CHECK(draw_difference(tall, wide)->rgba.size() == 3 * 2 * 4);
}

TEST_CASE("only another smoothing of the same edge is forgiven") {
  using Levels = std::vector<int>;
  const auto [one, other, counted] = GENERATE(table<Levels, Levels, int>({
      {{0, 0, 100, 255, 255}, {0, 0, 160, 255, 255}, 0},
      {{0, 0, 100, 255, 255}, {0, 0, 0, 255, 255}, 0},
      {{0, 0, 255, 255, 255}, {0, 0, 0, 255, 255}, 1},
      {{255, 128, 0, 128, 255}, {255, 255, 255, 255, 255}, 3},
      {{90, 90, 90, 90, 90}, {99, 99, 99, 99, 99}, 5},
  }));
  CHECK(compare(grey_row(one), grey_row(other), {.forgives_antialiasing = true})->counted_pixels ==
        counted);
}

TEST_CASE("the difference picture is pale, amber and red") {
  const Image picture = *draw_difference(grey_row({0, 0, 0}), grey_row({0, 1, 2}), {.levels = 1});
  CHECK(picture.rgba ==
        std::vector<std::uint8_t>{204, 204, 204, 255, 255, 190, 0, 255, 255, 0, 0, 255});
}

TEST_CASE("pictures match if no more pixels count than the tolerance allows") {
  const auto [tolerance, matches] = GENERATE(table<Tolerance, bool>({
      {Tolerance{}, false},
      {{.levels = 9}, true},
      {{.pixels = 1}, false},
      {{.pixels = 2}, true},
      {{.share = 0.49}, false},
      {{.share = 0.5}, true},
      {{.pixels = 1, .share = 0.25}, true},
  }));
  CHECK(compare(grey_row({0, 0, 0, 0}), grey_row({0, 0, 9, 9}), tolerance)->matches == matches);
}

TEST_CASE("a comparison rejects a short image and an impossible tolerance") {
  const Image whole = grey_row({0, 0});
  const auto [other, tolerance] = GENERATE_COPY(table<Image, Tolerance>({
      {Image{2, 1, {0, 0, 0, 0}}, Tolerance{}},
      {Image{}, Tolerance{}},
      {whole, {.levels = 256}},
      {whole, {.pixels = -1}},
      {whole, {.share = 2}},
  }));
  CHECK(compare(whole, other, tolerance).error().code == Code::invalid_argument);
  CHECK(draw_difference(other, whole, tolerance).error().code == Code::invalid_argument);
}

}  // namespace panto

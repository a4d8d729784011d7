#include "reftest/pictures.hpp"

#include <array>
#include <cstdint>
#include <vector>

#include "testing/catch.hpp"

namespace panto::cli {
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

TEST_CASE("a picture is blank if only its background shows") {
  CHECK(is_blank(one_pixel({9, 9, 9, 0}), Backdrop::none, {}));
  CHECK_FALSE(is_blank(one_pixel({0, 0, 0, 1}), Backdrop::none, {}));
  CHECK(is_blank(grey_row({255, 255}), Backdrop::white, {}));
  CHECK_FALSE(is_blank(grey_row({255, 255}), Backdrop::none, {}));
  CHECK(is_blank(grey_row({0, 0}), Backdrop::none, {.alpha = 1}));
  CHECK_FALSE(is_blank(grey_row({0, 9}), Backdrop::none, {.alpha = 1}));
}

}  // namespace panto::cli

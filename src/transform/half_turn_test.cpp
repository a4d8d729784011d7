#include <random>
#include <string>

#include "base/strings.hpp"
#include "testing/catch.hpp"
#include "transform/interpolation.hpp"
#include "transform/testing.hpp"

namespace panto::transform {
namespace {

/// Where the x axis points halfway between two lists.
double halfway_direction(const List& from, const List& to) {
  const Matrix matrix = to_matrix(interpolate(from, to, 0.5).value(), test_box);
  return direction_of({matrix.a, matrix.b});
}

bool is_same_direction(double one, double other) {
  return std::abs(std::remainder(one - other, 360)) < 1e-6;
}

TEST_CASE("A half turn goes the way that it does in Chromium") {
  const auto direction = [](std::string_view from) {
    return std::round(halfway_direction(list_of(from), list_of("skewY(0deg) translateX(1%)")));
  };
  CHECK(direction("scale(-2)") == 90);
  CHECK(direction("scale(-2) skewX(20deg)") == 90);
  CHECK(direction("rotate(-180deg)") == 90);
  CHECK(direction("rotate(90deg) rotate(90deg)") == 90);
  CHECK(direction("rotate(-90deg) rotate(-90deg)") == -90);
  CHECK(direction("skewX(20deg) scale(-2)") == -90);
  CHECK(direction("translateY(-90px) skewX(-20deg) scale(-2)") == -90);
}

TEST_CASE("The way of a half turn depends on no amount, unit or translation") {
  std::mt19937 random(18);
  const auto amount = [&] { return std::to_string(1 + random() % 80); };
  const auto shift = [&] { return concat("translate(", amount(), random() % 2 ? "px)" : "%)"); };
  for (int round = 0; round < 500; ++round) {
    const std::string skew = concat("skewX(", random() % 2 ? "-" : "", amount(), "deg)");
    const std::string flip = concat("scale(-", amount(), ", -", amount(), ")");
    const bool skews_first = random() % 2 == 0;
    const std::string text =
        concat(shift(), skews_first ? skew : flip, shift(), skews_first ? flip : skew, shift());
    const List upright = list_of(concat("skewY(0deg)", shift()));
    INFO(text);
    CHECK(is_same_direction(halfway_direction(list_of(text), upright), skews_first ? -90 : 90));
    CHECK(is_same_direction(halfway_direction(upright, list_of(text)), skews_first ? -90 : 90));
  }
}

TEST_CASE("Around a half turn matrices take the shorter way, and at it the one without a wrap") {
  std::mt19937 random(180);
  for (int round = 0; round < 500; ++round) {
    const double start = static_cast<double>(1 + random() % 17999) / 100;
    const Matrix stretch = scaling(1 + random() % 5, 1 + random() % 5);
    for (const double sign : {1.0, -1.0}) {
      for (const double excess : {-1e-3, -1e-6, 0.0, 1e-6, 1e-3}) {
        const List from{rotation(sign * start) * stretch};
        const List to{rotation(sign * (start - 180 - excess))};
        const double turn = excess > 0 ? 180 - excess : -180 - excess;
        INFO(sign * start << " and " << excess << " beyond its opposite");
        CHECK(is_same_direction(halfway_direction(from, to), sign * (start + turn / 2)));
      }
    }
  }
}

}  // namespace
}  // namespace panto::transform

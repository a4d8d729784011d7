#include "geometry/matrix.hpp"

#include <limits>

#include "geometry/box.hpp"
#include "geometry/testing.hpp"
#include "testing/catch.hpp"

namespace panto::testing {
namespace {

TEST_CASE("a matrix is undone by its inverse") {
  const Matrix matrix = translation(3, 4) * rotation(30) * skewing(10, 0) * scaling(2, -5);
  CHECK(is_near(inverse(matrix).value() * (matrix * Point{7, 8}), {7, 8}));
  CHECK_FALSE(inverse(scaling(1, 0)));
  CHECK_FALSE(inverse(scaling(1e200, 1e200)));
  CHECK_FALSE(inverse(translation(std::numeric_limits<double>::quiet_NaN(), 0)));
}

TEST_CASE("quarter turns are exact") {
  CHECK(rotation(90) * Point{1, 0} == Point{0, 1});
  CHECK(rotation(-450) == rotation(270));
}

TEST_CASE("scales are found whatever the turns around them") {
  const Matrix matrix = rotation(20) * scaling(3, -0.5) * rotation(50);
  CHECK(largest_scale(matrix) == Approx(3));
  CHECK(smallest_scale(matrix) == Approx(0.5));
  CHECK(axis_scales(rotation(20) * scaling(3, 2)).height == Approx(2));
}

TEST_CASE("boxes unite, intersect and turn into pixels") {
  const Box box{0.5, 1, 4, 4.2};
  CHECK(united(box, Box{}) == box);
  CHECK(intersected(box, {5, 5, 6, 6}).is_empty());
  CHECK(rotation(90) * box == Box{-4.2, 0.5, -1, 4});
  CHECK(pixels_touching(box) == PixelBox{0, 1, 4, 5});
  CHECK(pixels_touching({-1e38, 0, 1e38, 1}).width() == 1 << 29);
}

}  // namespace
}  // namespace panto::testing

#include "transform/interpolation.hpp"

#include <array>
#include <cmath>
#include <optional>
#include <string_view>

#include "testing/catch.hpp"
#include "transform/decomposition.hpp"
#include "transform/testing.hpp"

namespace panto::transform {
namespace {

/// The same projection, with 1 in its last place.
Matrix3d normalized(Matrix3d matrix) {
  const double unit = matrix.columns[3][3];
  for (std::array<double, 4>& column : matrix.columns) {
    column = {column[0] / unit, column[1] / unit, column[2] / unit, column[3] / unit};
  }
  return matrix;
}

TEST_CASE("Lists interpolate pair by pair, and the rest as matrices") {
  const auto [from, to, halfway] =
      GENERATE(table<std::string_view, std::string_view, std::string_view>({
          {"none", "none", "none"},
          {"none", "scale(3) rotate(720deg)", "scale(2) rotate(360deg)"},
          {"translateX(10px)", "translateY(10%)", "translate(5px, 5%)"},
          {"translateX(10px)", "translateZ(10px)", "translate3d(5px, 0px, 5px)"},
          {"rotate(0) scale(1) translate(20px)", "rotate(270deg) translate(10px) scale(2)",
           "rotate(135deg) matrix(1.5, 0, 0, 1.5, 15, 0)"},
          {"rotateX(0)", "rotate3d(0, 2, 0, 450deg)", "rotate3d(0, 2, 0, 225deg)"},
          {"perspective(none)", "perspective(100px)", "perspective(200px)"},
          {"matrix(1, 0, 0, 7, 0, 0)", "matrix(7, 0, 1, 1, 0, 0)", "matrix(4, 0, 2, 4, 0, 0)"},
      }));
  CHECK(serialize(interpolate(list_of(from), list_of(to), 0.5).value()) == halfway);
}

TEST_CASE("The specification's own decomposition blends the leftover matrix") {
  const Matrix halfway =
      interpolate(Matrix{1, 0, 0, 7}, Matrix{7, 0, 1, 1}, 0.5, Decomposition::leftover).value();
  CHECK(halfway.a == Approx(4));
  CHECK(halfway.c == Approx(std::sqrt(2) * (7 + std::sqrt(2)) / 8));
  CHECK(halfway.d == Approx((2 + std::sqrt(2)) * (7 + std::sqrt(2)) / 8));
}

TEST_CASE("A singular matrix makes interpolation discrete") {
  CHECK_FALSE(interpolate(list_of("scale(0)"), list_of("rotate(1deg)"), 0.5).has_value());
  CHECK_FALSE(interpolate(list_of("scaleZ(0)"), list_of("rotate(1deg)"), 0.5).has_value());
}

TEST_CASE("Percentages wait for the box when lists meet as matrices") {
  const List halfway = interpolate(list_of("translate(50%)"), list_of("scale(3)"), 0.5).value();
  CHECK(to_matrix(halfway, test_box) == Matrix{2, 0, 0, 2, 50, 0});
}

TEST_CASE("Blends of blends stop growing") {
  std::optional<List> list = list_of("translate(50%)");
  int depth = 0;
  for (; list && depth < 100; ++depth) {
    list = interpolate(add(list_of("scale(2)"), *list), add(list_of("rotate(1deg)"), *list), 0.5);
  }
  CHECK(depth < 10);
}

TEST_CASE("Addition joins lists, and accumulation adds their arguments") {
  CHECK(serialize(add(list_of("scale(2)"), list_of("scale(3)"))) == "scale(2) scale(3)");
  CHECK(serialize(transform::accumulate(list_of("scale(2) rotate(10deg)"),
                                        list_of("scale(3) rotate(5deg)"), 2.0)
                      .value()) == "scale(6) rotate(20deg)");
  const Individual<Scale> two{Scale{2, 2}};
  CHECK(serialize(add(two, two)) == "4");
  CHECK(serialize(accumulate(two, two, 1.0)) == "3");
  CHECK(serialize(interpolate(Individual<Scale>(), two, 0.5)) == "1.5");
}

TEST_CASE("A transition takes a three-value rotate as a matrix") {
  CHECK(serialize(for_transition(parse_attribute("scale(2) rotate(90 1 0)").value())) ==
        "matrix(0, 2, -2, 0, 2, -2)");
  CHECK(serialize(for_transition(parse_attribute("scale(2) rotate(90)").value())) ==
        "scale(2) rotate(90deg)");
}

TEST_CASE("Decomposing round-trips") {
  ListMaker maker(4);
  for (int i = 0; i < 300; ++i) {
    const Matrix planar = to_matrix(list_of(maker.planar()), test_box);
    const Matrix3d spatial = to_matrix3d(list_of(maker.spatial()), test_box);
    REQUIRE(is_close(recompose(decompose_with_shear(planar).value()), planar));
    REQUIRE(is_close(recompose(decompose_with_leftover(planar).value()), planar));
    REQUIRE(is_close(recompose(decompose_in_space(spatial).value()), normalized(spatial)));
  }
}

TEST_CASE("Interpolation gives its end points at 0 and 1") {
  const Decomposition method = GENERATE(Decomposition::shear, Decomposition::leftover);
  ListMaker maker(5);
  for (int i = 0; i < 300; ++i) {
    const List from = list_of(i % 2 == 0 ? maker.planar() : maker.spatial());
    const List to = list_of(i % 3 == 0 ? maker.spatial() : maker.planar());
    CAPTURE(serialize(from), serialize(to));
    const auto matrix_of = [](const List& list) { return normalized(to_matrix3d(list, test_box)); };
    REQUIRE(is_close(matrix_of(interpolate(from, to, 0, method).value()), matrix_of(from)));
    REQUIRE(is_close(matrix_of(interpolate(from, to, 1, method).value()), matrix_of(to)));
  }
}

}  // namespace
}  // namespace panto::transform

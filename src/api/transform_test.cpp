#include "api/testing.hpp"

namespace panto::testing {
namespace {

TransformList css_list(std::string_view text) {
  return value_of(parse_transform(text, TransformGrammar::property));
}

void check_close(const Matrix& actual, const Matrix& expected, double margin = 1e-9) {
  for (const double Matrix::*entry :
       {&Matrix::a, &Matrix::b, &Matrix::c, &Matrix::d, &Matrix::e, &Matrix::f}) {
    CHECK(actual.*entry == Approx(expected.*entry).margin(margin));
  }
}

}  // namespace

TEST_CASE("The two transform grammars differ, and describe the same lists") {
  const TransformList list =
      value_of(parse_transform("translate(10 20) rotate(90)", TransformGrammar::attribute));
  CHECK(list == css_list("translate(10px, 20px) rotate(0.25turn)"));
  CHECK(value_of(serialize(list, TransformGrammar::property)) ==
        "translate(10px, 20px) rotate(90deg)");
  CHECK(value_of(to_matrix(list)) == Matrix{0, 1, -1, 0, 10, 20});
  CHECK(css_list("none").empty());

  CHECK(error_code(parse_transform("rotate(90)", TransformGrammar::property)) ==
        Code::invalid_value);
  CHECK(error_code(serialize(css_list("translate(5%)"), TransformGrammar::attribute)) ==
        Code::invalid_argument);
}

TEST_CASE("A transform knows its name, angle and matrix") {
  const TransformList list = css_list("translateY(50%) skewY(30deg) rotate3d(1, 1, 0, 10deg)");
  CHECK(list[0].name() == "translateY");
  CHECK(list[0].angle() == 0);
  CHECK(list[0].matrix({10, 20}) == Matrix{.f = 10});
  CHECK(list[1].name() == "skewY");
  CHECK(list[1].angle() == 30);
  CHECK(list[2].name() == "rotate3d");
}

TEST_CASE("Both decompositions round-trip") {
  const Decomposition method = GENERATE(Decomposition::browser, Decomposition::level_1);
  const Matrix matrix =
      GENERATE(Matrix{1, 0, 1, 1, 10, 20}, Matrix{-2, 1, 3, 4, 5, 6}, Matrix{0, 1, 7, 0, 0, -1});
  const std::optional<MatrixParts> parts = decompose(matrix, method);
  REQUIRE(parts);
  check_close(recompose(parts.value_or(MatrixParts{})), matrix);
  CHECK_FALSE(decompose({1, 2, 2, 4}, method));
}

TEST_CASE("Matrices interpolate by either method, or jump") {
  const Matrix from{1, 0, 0, 7};
  const Matrix to{7, 0, 1, 1};
  check_close(interpolate(from, to, 0.5), {4, 0, 2, 4});
  check_close(interpolate(from, to, 0.5, Decomposition::level_1), {4, 0, 1.49, 3.59}, 0.005);

  const Matrix singular{0, 0, 0, 0};
  CHECK(interpolate(from, singular, 0.49) == from);
  CHECK(interpolate(from, singular, 0.5) == singular);
}

TEST_CASE("Lists interpolate function by function") {
  CHECK(value_of(interpolate(css_list("none"), css_list("rotate(720deg)"), 0.25)) ==
        css_list("rotate(180deg)"));
}

}  // namespace panto::testing

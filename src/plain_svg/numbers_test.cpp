#include "plain_svg/numbers.hpp"

#include <limits>

#include "geometry/matrix.hpp"
#include "testing/catch.hpp"

namespace panto::plain_svg {

TEST_CASE("A number has no digit that it does not need") {
  const auto [step, value, text] = GENERATE(table<double, double, std::string>({
      {0.001, 0.1 + 0.2, ".3"},
      {0.001, -0.5, "-.5"},
      {0.001, 100, "100"},
      {0.001, -0.0004, "0"},
      {0.005, 1.23456, "1.235"},
      {0.02, 1.23456, "1.23"},
      {1000, 1234.4, "1234"},
      {1e-30, 2.5e-20, "2.5e-20"},
      {0.001, 1e20, "1e+20"},
      {0.001, std::numeric_limits<double>::quiet_NaN(), "0"},
      {0.001, -std::numeric_limits<double>::infinity(), "-3.40282346638529e+38"},
  }));
  CHECK(Precision(step).text(value) == text);
}

TEST_CASE("A space that is enlarged gets more digits") {
  CHECK(Precision(0.02).within(scaling(1, 100)).text(1.0 / 3) == ".3333");
  CHECK(Precision(0.02).within(scaling(0.1, 0.1)).text(1.0 / 3) == ".3");
}

TEST_CASE("A colour has three digits where they are enough") {
  CHECK(color_text({1, 0.2F, 0, 1}) == "#f30");
  CHECK(color_text({2, 0.5F, -1, 0.5F}) == "#ff8000");
}

TEST_CASE("A transform takes its shortest form") {
  const auto text = [](const Matrix& matrix, double side = 1) {
    return transform_text(matrix, Precision(0.02), {0, 0, side, side});
  };
  CHECK(text(translation(0.001, 0)).empty());
  CHECK(text(translation(3, 0)) == "translate(3)");
  CHECK(text(translation(0, 3)) == "translate(0 3)");
  CHECK(text(scaling(2, 2)) == "scale(2)");
  CHECK(text(scaling(2, -2)) == "scale(2 -2)");
  CHECK(text(translation(1, 2) * rotation(90)) == "matrix(0 1 -1 0 1 2)");
  CHECK(text(scaling(1e-7, 1e-7), 0) == "scale(.0000001)");
  CHECK(text(scaling(4.0 / 3, 4.0 / 3)) == "scale(1.333)");
  CHECK(text(scaling(4.0 / 3, 4.0 / 3), 10'000) == "scale(1.333333)");
}

}  // namespace panto::plain_svg

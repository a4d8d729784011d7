#include "base/number.hpp"

#include <limits>
#include <random>

#include "testing/catch.hpp"

namespace panto {
namespace {

TEST_CASE("take_number stops where the number ends") {
  const auto [text, value, rest] = GENERATE(table<std::string_view, double, std::string_view>({
      {"1em", 1, "em"},
      {"1e2m", 100, "m"},
      {"1e+", 1, "e+"},
      {"+.5.5", 0.5, ".5"},
      {"-3-4", -3, "-4"},
      {"2.", 2, "."},
      {"0x10", 0, "x10"},
      {"0.12345678901234567890", 0.12345678901234567890, ""},
      {"1e-999", 0, ""},
      {"-1e999", -std::numeric_limits<float>::max(), ""},
  }));
  std::string_view remaining = text;
  CHECK(take_number(remaining) == value);
  CHECK(remaining == rest);
}

TEST_CASE("take_number leaves other text alone") {
  const std::string_view text = GENERATE("", "-", ".", "e5", " 1", "inf", "nan", "+-1");
  std::string_view remaining = text;
  CHECK_FALSE(take_number(remaining));
  CHECK(remaining == text);
}

TEST_CASE("Lists of numbers take commas or white space") {
  CHECK(parse_numbers(" 1, 2\n3-4 ") == std::vector<double>{1, 2, 3, -4});
  CHECK_FALSE(parse_numbers("1,,2"));
  CHECK_FALSE(parse_numbers("1px"));
}

TEST_CASE("Numbers are written as browsers write them") {
  CHECK(format_number(1.0 / 3) == "0.333333");
  CHECK(format_number(-0.0) == "0");
  CHECK(format_number(120) == "120");
}

TEST_CASE("A number written exactly reads back the same") {
  std::mt19937_64 random(1);
  std::uniform_real_distribution<double> values(-1e6, 1e6);
  for (int i = 0; i < 1000; ++i) {
    const double value = i % 2 == 0 ? values(random) : static_cast<int>(values(random)) / 1000.0;
    REQUIRE(parse_number(format_number_exactly(value)) == value);
  }
}

}  // namespace
}  // namespace panto

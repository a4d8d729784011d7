#include "pdf/syntax.hpp"

#include <cmath>
#include <limits>
#include <random>
#include <string>

#include "testing/catch.hpp"

namespace panto::pdf {

TEST_CASE("numbers are short, and have no exponent") {
  const auto [value, decimals, expected] = GENERATE(table<double, int, std::string>({
      {0, 2, "0"},
      {-0.004, 2, "0"},
      {100, 2, "100"},
      {-0.05, 2, "-.05"},
      {1.996, 2, "2"},
      {12.5, 3, "12.5"},
      {1e30, 12, "2000000000"},
      {std::numeric_limits<double>::quiet_NaN(), 2, "0"},
  }));
  std::string text;
  append_number(text, value, decimals);
  CHECK(text == expected);
}

TEST_CASE("a number keeps seven digits at any size") {
  std::mt19937 random(1);
  std::uniform_real_distribution<double> exponents(-6, 9);
  for (int round = 0; round < 1000; ++round) {
    const double value = -std::pow(10, exponents(random));
    REQUIRE(std::abs(std::stod(number(value)) / value - 1) < 1e-6);
  }
}

TEST_CASE("no text can leave its string") {
  CHECK(byte_string("a)>>(\\\r") == R"((a\)>>\(\\\r))");
  CHECK(text_string("Plain (text)") == R"((Plain \(text\)))");
  CHECK(text_string("é😀") == "<FEFF00E9D83DDE00>");
  CHECK(uri_string("https://a.example/é )%20\x01") == R"((https://a.example/%C3%A9%20\)%20%01))");
}

}  // namespace panto::pdf

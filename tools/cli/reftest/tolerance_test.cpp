#include "reftest/tolerance.hpp"

#include <vector>

#include "reftest/commands.hpp"
#include "testing/catch.hpp"

namespace panto::cli {
namespace {

Tolerance tolerance_of(const std::vector<std::string_view>& words) {
  return read_tolerance(Arguments(words, compare_command));
}

}  // namespace

TEST_CASE("fuzziness is read in both notations") {
  constexpr Fuzz fuzz{{0, 2}, {10, 50}};
  CHECK(parse_meta_fuzz("maxDifference=0-2;totalPixels=10-50") == fuzz);
  CHECK(parse_meta_fuzz(" totalPixels = 10-50 ; maxDifference=0-2") == fuzz);
  CHECK(parse_meta_fuzz("0-2;10-50") == fuzz);
  CHECK(parse_meta_fuzz("2;50") == Fuzz{{2, 2}, {50, 50}});
  CHECK(parse_manifest_fuzz("0-2,10-50") == fuzz);
  CHECK(parse_manifest_fuzz("2,50") == Fuzz{{0, 2}, {0, 50}});
  for (const char* const text : {"", "2", ";", "2-1;5", "1;2;3", "1-2-3;4", "-1;4", "max=1;2"}) {
    CHECK_FALSE(parse_meta_fuzz(text));
  }
}

TEST_CASE("fuzziness bounds a difference on both sides") {
  const auto allows = [](Fuzz fuzz, int largest, int pixels) {
    return fuzz.allows({.differing_pixels = pixels, .largest = largest});
  };
  CHECK(allows({{1, 2}, {10, 50}}, 2, 50));
  CHECK_FALSE(allows({{1, 2}, {10, 50}}, 3, 50));
  CHECK_FALSE(allows({{1, 2}, {10, 50}}, 2, 51));
  CHECK_FALSE(allows({{1, 2}, {10, 50}}, 2, 9));
  CHECK_FALSE(allows({{1, 2}, {10, 50}}, 0, 0));
  CHECK(allows({{1, 2}, {0, 50}}, 0, 0));
}

TEST_CASE("the allowed pixels are a count or a share") {
  CHECK(tolerance_of({"--max-pixels", "5"}).pixels == 5);
  CHECK(tolerance_of({"--max-pixels", "0.5%"}).share == 0.005);
  CHECK(is_exact(tolerance_of({})));
  CHECK_FALSE(is_exact(tolerance_of({"--max-pixels=1"})));
  for (const std::string_view word :
       {"--max-pixels=-1", "--max-pixels=1.5", "--max-pixels=nan%", "--tolerance=256"}) {
    CHECK_THROWS_AS(tolerance_of({word}), UsageError);
  }
}

}  // namespace panto::cli

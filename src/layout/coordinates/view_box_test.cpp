#include "layout/coordinates/view_box.hpp"

#include "geometry/matrix.hpp"
#include "layout/testing.hpp"
#include "testing/catch.hpp"

namespace panto::layout::testing {
namespace {

TEST_CASE("A viewBox is four numbers with no negative size") {
  CHECK(parse_view_box(" -1,2 3 4") == Box{-1, 2, 2, 6});
  CHECK_FALSE(parse_view_box("0 0 10"));
  CHECK_FALSE(parse_view_box("0 0 -1 10"));
  CHECK_FALSE(parse_view_box("0 0 10px 10px"));
}

TEST_CASE("preserveAspectRatio places a square in a wide viewport") {
  const auto [text, expected] = GENERATE(table<std::string_view, Matrix>({
      {"xMidYMid", {2, 0, 0, 2, 10, 0}},
      {"xMinYMax meet", {2, 0, 0, 2, 0, 0}},
      {"xMaxYMin", {2, 0, 0, 2, 20, 0}},
      {"xMidYMax slice", {4, 0, 0, 4, 0, -20}},
      {"none", {4, 0, 0, 2, 0, 0}},
  }));
  CHECK(fit_view_box({0, 0, 10, 10}, parse_aspect_ratio(text).value(), {0, 0, 40, 20}) == expected);
}

TEST_CASE("Other spellings of preserveAspectRatio are invalid") {
  CHECK_FALSE(parse_aspect_ratio(GENERATE("", "xmidymid", "meet", "xMidYMid cover", "none a b")));
}

}  // namespace
}  // namespace panto::layout::testing

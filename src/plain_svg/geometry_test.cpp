#include "plain_svg/geometry.hpp"

#include "geometry/shapes.hpp"
#include "geometry/testing.hpp"
#include "testing/catch.hpp"

namespace panto::plain_svg {

using testing::path_of;

TEST_CASE("Path data takes the shortest commands") {
  const auto [data, text] = GENERATE(table<std::string, std::string>({
      {"M 0 0 L 5 0 L 5 5 L 0 0 Z", "M0 0H5V5z"},
      {"M 100 100 L 101 102 L 100.5 102.5", "M100 100l1 2-.5.5"},
      {"M 1 1 M 2 2 L 3 3", "M1 1M2 2L3 3"},
      {"M 1 1 L 1 1 Z", "M1 1H1z"},
      {"M 100 100 h 5 v 5 z l 1 1", "M100 100h5v5zm0 0l1 1"},
      {"M 0 0 C 1 2 3 4 5 5 C 7 6 8 9 9 9", "M0 0C1 2 3 4 5 5S8 9 9 9"},
      {"M 0 0 Q 1 5 6 6 C 6 6 8 9 9 9", "M0 0Q1 5 6 6C6 6 8 9 9 9"},
      {"M 1000000 1000000 h 1", "M1000000 1000000H1000001"},
  }));
  CHECK(path_text(path_of(data), Precision(0.001), Task()) == text);
}

TEST_CASE("Rounding does not add up along a path") {
  testing::RandomPoints random(GENERATE(range(0U, 50U)));
  const Path path = random.path({-9, -9, 9, 9}, 200);
  const ParsedPathData<Path> read = parse_path(path_text(path, Precision(0.01), Task()));
  REQUIRE_FALSE(read.error_offset);
  CHECK(std::ranges::equal(read.value.verbs(), path.verbs()));
  CHECK(std::ranges::equal(read.value.points(), path.points(), [](Point one, Point other) {
    return testing::is_near(one, other, 0.0071);
  }));
}

TEST_CASE("A stroked segment keeps its direction however short it is") {
  const Path path = path_of("M5 5l.0003.0004");
  CHECK(path_text(path, stroking_precision(path, Precision(0.01)), Task()) == "M5 5l.0003.0004");
}

TEST_CASE("Basic shapes are written as their elements") {
  const auto markup = [](const Path& path) {
    return geometry_tag(path, Precision(0.01), Task()).markup();
  };
  CHECK(markup(rectangle_path({0, 1, 4, 3})) == "<rect y=\"1\" width=\"4\" height=\"2\"/>\n");
  CHECK(markup(rounded_rectangle_path({0, 0, 9, 9}, CornerRadii::all({2, 3}))) ==
        "<rect width=\"9\" height=\"9\" rx=\"2\" ry=\"3\"/>\n");
  CHECK(markup(ellipse_path({1, 0}, {2, 2})) == "<circle cx=\"1\" r=\"2\"/>\n");
  CHECK(markup(ellipse_path({}, {2, 3})) == "<ellipse rx=\"2\" ry=\"3\"/>\n");
  // Dashes would run the other way, and a flat rectangle is not stroked.
  CHECK(markup(path_of("M0 0V2H4V0z")) == "<path d=\"M0 0V2H4V0z\"/>\n");
  CHECK(markup(rectangle_path({0, 0, 4, 0})).starts_with("<path"));
}

}  // namespace panto::plain_svg

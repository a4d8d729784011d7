#include "geometry/shapes.hpp"

#include <numbers>
#include <string>
#include <vector>

#include "geometry/bounds.hpp"
#include "geometry/matrix.hpp"
#include "geometry/path_measure.hpp"
#include "geometry/testing.hpp"
#include "geometry/vertices.hpp"
#include "testing/catch.hpp"

namespace panto::testing {
namespace {

std::vector<double> directions_of(std::string_view data) {
  std::vector<double> directions;
  for (const Vertex& vertex : vertices_of(parse_path_commands(data).value)) {
    directions.push_back(std::fmod(std::round(vertex.direction()) + 360, 360));
  }
  return directions;
}

TEST_CASE("an arc's flags choose among four, and short radii grow") {
  const auto [data, expected] = GENERATE(table<std::string, Box>({
      {"M0 0A10 10 0 0 1 10 10", {0, 0, 10, 10}},
      {"M0 0A10 10 0 1 1 10 10", {0, -10, 20, 10}},
      {"M0 0A10 10 0 1 0 10 10", {-10, 0, 10, 20}},
      {"M0 0A1 2 0 0 1 20 0", {0, -20, 20, 0}},
      {"M0 0A1 2 90 0 0 20 0", {0, 0, 20, 5}},
      {"M0 0A1e30 1e30 0 0 1 20 0", {0, 0, 20, 0}},
  }));
  CHECK(is_near(fill_bounds(path_of(data)), expected, 1e-6));
}

TEST_CASE("shapes start where SVG says and run clockwise") {
  const Path ellipse = ellipse_path({10, 20}, {4, 2});
  CHECK(ellipse.points().front() == Point{14, 20});
  CHECK(winding_at(polygon_of(ellipse), {10, 20}) == 1);
  const Path rounded = rounded_rectangle_path({0, 0, 20, 10}, CornerRadii::all({3, 2}));
  CHECK(rounded.points().front() == Point{3, 0});
  CHECK(winding_at(polygon_of(rounded), {10, 5}) == 1);
  CHECK(winding_at(polygon_of(rounded), {0.2, 0.2}) == 0);
  CHECK(rounded_rectangle_path({0, 0, 20, 10}, CornerRadii::all({3, 0})) ==
        path_of("M0 0H20V10H0Z"));
  CHECK(rounded_rectangle_path({0, 0, 20, 10}, CornerRadii::all({20, 20})) ==
        rounded_rectangle_path({0, 0, 20, 10}, CornerRadii::all({5, 5})));
}

TEST_CASE("only upright rectangles are recognised as such") {
  CHECK(as_rectangle(path_of("M1 2H5V7H1Z")) == Box{1, 2, 5, 7});
  CHECK(as_rectangle(path_of("M5 7V2H1V7H5")) == Box{1, 2, 5, 7});
  CHECK_FALSE(as_rectangle(path_of("M1 2H5V7H2Z")));
  CHECK_FALSE(as_rectangle(path_of("M1 2C5 2 5 7 1 7")));
  CHECK_FALSE(as_rectangle(path_of("M1 2H5M5 7H1")));
}

TEST_CASE("bounds are tight") {
  const Path hill = path_of("M0 0C0 -40 30 -40 30 0M99 99");
  CHECK(is_near(fill_bounds(hill), {0, -30, 30, 0}));
  CHECK(control_bounds(hill) == Box{0, -40, 99, 99});
  CHECK(fill_bounds(path_of("M3 4")) == Box{3, 4, 3, 4});
  CHECK(fill_bounds(Path{}).is_empty());
  const Path circle = ellipse_path({}, {10, 10});
  CHECK(is_near(fill_bounds(circle, rotation(45)), {-10, -10, 10, 10}, 1e-6));
  CHECK(is_near(stroke_bounds(circle, {.width = 4}), {-12, -12, 12, 12}, 1e-6));
  CHECK(is_near(stroke_bounds(path_of("M0 0H10"), {.width = 4}), {0, -2, 10, 2}));
  CHECK(is_near(stroke_bounds(path_of("M0 0H10"), {4, LineCap::square}), {-2, -2, 12, 2}));
}

TEST_CASE("loose stroke bounds hold the tight ones") {
  RandomPoints random(1);
  for (const LineJoin join : {LineJoin::miter, LineJoin::miter_clip, LineJoin::round}) {
    for (int round = 0; round < 30; ++round) {
      const Path path = random.path({0, 0, 10, 10}, 3);
      const Pen pen{1 + 20 * random.fraction(), LineCap::square, join, 1 + 3 * random.fraction()};
      CHECK(inflated(loose_stroke_bounds(fill_bounds(path), pen), 0.01, 0.01)
                .contains(stroke_bounds(path, pen)));
    }
  }
}

TEST_CASE("distances along a path give points and directions") {
  const PathMeasure corner(path_of("M0 0H10V10M50 50h5"));
  CHECK(corner.length() == 25);
  CHECK(corner.verb_distances() == std::vector<double>{0, 10, 20, 20, 25});
  CHECK(is_near(corner.at(14).point, {10, 4}));
  CHECK(corner.at(10).direction == 0);
  CHECK(corner.at(14).direction == Approx(90));
  CHECK(corner.at(-1).point == Point{0, 0});
  CHECK(corner.at(99).point == Point{55, 50});
  CHECK_FALSE(corner.is_closed_loop());

  const PathMeasure circle(ellipse_path({}, {100, 100}));
  CHECK(circle.is_closed_loop());
  CHECK(circle.length() == Approx(200 * std::numbers::pi).epsilon(2e-4));
  CHECK(is_near(circle.at(circle.length() / 12).point, {86.6025, 50}, 0.05));
  // It stands still at both ends, and goes straight between them.
  CHECK(is_near(PathMeasure(path_of("M0 0C0 0 10 0 10 0")).at(1).point, {1, 0}, 1e-6));
  CHECK(PathMeasure(path_of("M3 4")).at(1).point == Point{3, 4});
}

TEST_CASE("vertices face along the bisector") {
  const auto [data, expected] = GENERATE(table<std::string, std::vector<double>>({
      {"M5 5", {0}},
      {"M0 0H9V9", {0, 45, 90}},
      {"M0 0H9V9H0Z", {315, 45, 135, 225, 315}},
      {"M0 0H9M0 5V9", {0, 0, 90, 90}},
      {"M9 1L0 0L-9 1", {186, 180, 174}},
      {"M0 0V9Z", {180, 0, 180}},
      {"M5 5ZZZ", {0, 0, 0, 0}},
      {"M0 0h0v9v0", {90, 90, 90, 90}},
      {"M0 0A5 5 0 1 1 5 5", {270, 180}},
      {"M0 0C0 0 5 5 5 5", {45, 45}},
      {"M0 0H9V9H0ZH-9", {315, 45, 135, 225, 225, 180}},
  }));
  CHECK(directions_of(data) == expected);
}

}  // namespace
}  // namespace panto::testing

#include "geometry/stroker.hpp"

#include <algorithm>
#include <limits>
#include <string>
#include <vector>

#include "geometry/bounds.hpp"
#include "geometry/dasher.hpp"
#include "geometry/path_measure.hpp"
#include "geometry/shapes.hpp"
#include "geometry/testing.hpp"
#include "testing/catch.hpp"

namespace panto::testing {
namespace {

Polygon stroke_of(const Path& path, const Pen& pen, const Culling& culling = plain_culling) {
  Task task;
  Path outline;
  Stroker(task).stroke(pen.dashes.empty() ? path : dashed(path, pen, culling, task), pen, culling,
                       outline);
  return polygon_of(outline, culling);
}

bool holds(const Polygon& polygon, Point point) {
  return winding_at(polygon, point) != 0;
}

Path dashes_of(std::string_view data, const Pen& pen, Task&& task = Task()) {
  return dashed(path_of(data), pen, plain_culling, task);
}

bool is_near(const Path& one, const Path& other) {
  return std::ranges::equal(one.verbs(), other.verbs()) &&
         std::ranges::equal(one.points(), other.points(),
                            [](Point a, Point b) { return testing::is_near(a, b); });
}

TEST_CASE("a round pen covers just the points within its radius of the path") {
  constexpr double step = 0.1;
  RandomPoints random(3);
  int faults = 0;
  for (int round = 0; round < 60; ++round) {
    const Path path = random.path({0, 0, 20, 20}, 3);
    const double radius = 1 + 15 * random.fraction();
    const Polygon stroke = stroke_of(path, {2 * radius, LineCap::round, LineJoin::round});
    const PathMeasure measure(path);
    std::vector<Point> spine;
    for (int index = 0; index * step < measure.length() + step; ++index) {
      spine.push_back(measure.at(index * step).point);
    }
    for (int sample = 0; sample < 60; ++sample) {
      const Point point = random.within({-15, -15, 35, 35});
      double distance = std::numeric_limits<double>::infinity();
      for (const Point near : spine) {
        distance = std::min(distance, norm(near - point));
      }
      const bool is_wrong = holds(stroke, point) != (distance < radius);
      faults += is_wrong && std::abs(distance - radius) > step ? 1 : 0;
    }
  }
  CHECK(faults == 0);
}

TEST_CASE("joins reach as far as their kind and the limit allow") {
  // The miter of this corner is 5/3 of the pen's width.
  const Path corner = path_of("M-30 40L0 0L30 40");
  const auto [join, limit, top] = GENERATE(table<LineJoin, double, double>({
      {LineJoin::miter, 1.7, -10},
      {LineJoin::miter, 1.6, -3.6},
      {LineJoin::miter_clip, 1.7, -10},
      {LineJoin::miter_clip, 1.5, -9},
      {LineJoin::bevel, 4, -3.6},
      {LineJoin::round, 4, -6},
  }));
  CHECK(stroke_bounds(corner, {12, LineCap::butt, join, limit}).top == Approx(top).margin(1e-3));
}

TEST_CASE("a subpath without length shows its caps") {
  const Path dot = path_of(GENERATE("M5 5Z", "M5 5h0", "M5 5c0 0 0 0 0 0"));
  CHECK(stroke_of(dot, {4, LineCap::butt}).ends.empty());
  CHECK(stroke_of(dot, {4, LineCap::square}).bounds == Box{3, 3, 7, 7});
  CHECK(holds(stroke_of(dot, {4, LineCap::round}), {5, 6.9}));
  CHECK_FALSE(holds(stroke_of(dot, {4, LineCap::round}), {6.9, 6.9}));
  CHECK(holds(stroke_of(dot, {.width = 4, .cap = LineCap::round, .dashes = {1, 1}}), {5, 5.5}));
  CHECK(stroke_of(path_of("M5 5"), {4, LineCap::round}).ends.empty());
}

TEST_CASE("a pen wider than its curve leaves no hole") {
  const Polygon disc = stroke_of(ellipse_path({}, {2, 2}), {.width = 40});
  for (const double x : {0.01, 1.0, 3.0, 17.0, 21.0}) {
    CHECK(holds(disc, {x, 0.3}));
  }
  CHECK_FALSE(holds(disc, {22.1, 0.3}));
}

TEST_CASE("a control that nearly meets its end does not turn the cap") {
  const Path line = path_of("M0 0C0 0.05 100 0.05 100 0");
  CHECK(testing::is_near(stroke_bounds(line, {.width = 20}), {0, -10, 100, 10}));
}

TEST_CASE("rounding where a subpath closes makes no spike") {
  const Path square = path_of("M0.1 0.1l0.7 0 0 0.7 -0.7 0 0 -0.7z");
  CHECK(testing::is_near(stroke_bounds(square, {.width = 0.2}), {0, 0, 0.9, 0.9}));
}

TEST_CASE("a narrow culling box shows the same stroke") {
  constexpr Culling narrow{{40, 45, 60, 55}, plain_culling.tolerance};
  RandomPoints random(4);
  int differences = 0;
  for (int round = 0; round < 100; ++round) {
    const Path path = random.path({0, 0, 100, 100}, 8);
    Pen pen{1 + 9 * random.fraction(), static_cast<LineCap>(round % 3)};
    if (round % 2 == 0) {
      pen.dashes = {7, 5};
    }
    const Polygon whole = stroke_of(path, pen);
    const Polygon cut = stroke_of(path, pen, narrow);
    for (int sample = 0; sample < 20; ++sample) {
      const Point point = random.within(narrow.box);
      differences += holds(whole, point) != holds(cut, point) ? 1 : 0;
    }
  }
  CHECK(differences == 0);
}

TEST_CASE("dashes follow their pattern from the offset, anew in each subpath") {
  const auto [data, offset, expected] = GENERATE(table<std::string, double, std::string>({
      {"M0 0H10", 0, "M4 0H7M8 0H10M0 0H3"},
      {"M0 0H8", 0, "M4 0H7M0 0H3"},
      {"M0 0H6", -1, "M1 0H4M5 0H6"},
      {"M0 0H5", 4002, "M2 0H5M0 0H1"},
      {"M0 0H2V3M9 9h2", 0, "M2 2V3M0 0H2V1M9 9h2"},
      {"M0 0H2V2H0Z", 1, "M2 1V2H0M0 1V0H2"},
      {"M0 0H.5V.5H0Z", 0, "M0 0H.5V.5H0V0Z"},
  }));
  CHECK(is_near(dashes_of(data, {.dashes = {3, 1}, .dash_offset = offset}), path_of(expected)));
}

TEST_CASE("dashes without length get caps that face along the path") {
  const Polygon diamonds =
      stroke_of(path_of("M0 0L30 30"), {.width = 4, .cap = LineCap::square, .dashes = {0, 100}});
  CHECK(holds(diamonds, {2.7, 0}));
  CHECK_FALSE(holds(diamonds, {1.9, 1.9}));
}

TEST_CASE("only dashes that are not culled count towards the limit") {
  const auto dash_with_limit = [](std::uint64_t most) {
    TaskOptions options;
    options.limits.set(Limit::dashes, most);
    return dashes_of("M-1e9 0H1e9", {.width = 2, .join = LineJoin::round, .dashes = {0.5, 0.5}},
                     Task(options));
  };
  CHECK(dash_with_limit(2003).verbs().size() == 2 * 2002);
  CHECK_THROWS_AS(dash_with_limit(2001), Failure);
}

}  // namespace
}  // namespace panto::testing

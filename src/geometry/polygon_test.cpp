#include "geometry/polygon.hpp"

#include <string>

#include "geometry/matrix.hpp"
#include "geometry/shapes.hpp"
#include "geometry/simplify.hpp"
#include "geometry/testing.hpp"
#include "testing/catch.hpp"

namespace panto::testing {
namespace {

TEST_CASE("flattening stays within its tolerance") {
  const Polygon polygon = polygon_of(ellipse_path({}, {50, 50}), {plain_culling.box, 0.1});
  Point previous = polygon.points.back();
  for (const Point point : polygon.points) {
    CHECK(norm(lerp(previous, point, 0.5)) > 49.9);
    previous = point;
  }
  CHECK(polygon.points.size() < 80);
}

TEST_CASE("what is culled changes no winding within the box") {
  constexpr Culling narrow{{40, 45, 60, 55}, plain_culling.tolerance};
  RandomPoints random(2);
  int differences = 0;
  for (int round = 0; round < 100; ++round) {
    const Path path = random.path({0, 0, 100, 100}, 12);
    const Polygon whole = polygon_of(path);
    Polygon cut = polygon_of(path, narrow);
    clip_polygon(cut, inflated(narrow.box, 1, 1));
    CHECK(inflated(narrow.box, 1, 1).contains(cut.bounds));
    for (int sample = 0; sample < 20; ++sample) {
      const Point point = random.within(narrow.box);
      differences += winding_at(whole, point) != winding_at(cut, point) ? 1 : 0;
    }
  }
  CHECK(differences == 0);
}

TEST_CASE("an enormous curve costs few points") {
  const Polygon polygon =
      polygon_of(ellipse_path({5, 1e12}, {1e12, 1e12}), {{-10, -10, 10, 10}, 0.1});
  CHECK(polygon.points.size() < 200);
  CHECK(winding_at(polygon, {0, 1}) == 1);
  CHECK(winding_at(polygon, {0, -1}) == 0);
}

TEST_CASE("simplifying drops only corners that lie near what replaces them") {
  const auto simplified_tail = [](const std::string& tail, const std::string& expected) {
    const std::string start = "M0 9H9V5L0 0";
    return simplified(path_of(start + tail), 0.1) == path_of(start + expected);
  };
  CHECK(simplified_tail("L1 .05L2 0L3 1L4 0Z", "L2 0L3 1L4 0Z"));
  CHECK(simplified_tail("h1h1h-1C1 2 3 4 5 6", "h2h-1C1 2 3 4 5 6"));
  CHECK(simplified_tail("h50v.05h-50", "h50v.05h-50"));
  CHECK(simplified_tail("M0 0h.05v.05h-.05z", "M0 0h.05v.05h-.05z"));
}

TEST_CASE("a path beyond arithmetic gives nothing") {
  Polygon polygon;
  flatten(path_of("M0 0C1e38 0 1e38 1e38 0 1e38"), scaling(1e300, 1e300), plain_culling, Task(),
          polygon);
  CHECK(polygon.ends.empty());
}

}  // namespace
}  // namespace panto::testing

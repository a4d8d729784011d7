#include "geometry/path_index.hpp"

#include <numbers>

#include "geometry/matrix.hpp"
#include "geometry/testing.hpp"
#include "testing/catch.hpp"

namespace panto::testing {
namespace {

TEST_CASE("the part of a path near a box winds round its points as the whole does") {
  RandomPoints random(GENERATE(range(0U, 20U)));
  Path path;
  for (int subpath = 0; subpath < 40; ++subpath) {
    const Point corner = random.within({-300, -300, 200, 200});
    const double side = subpath % 8 == 0 ? 400 : 60;
    path.append(random.path(Box::from_size(corner.x, corner.y, side, side), subpath % 23));
  }
  const Matrix matrix = rotation(360 * random.fraction()) * scaling(1.5, 0.7);
  const PathIndex index(path);
  const Polygon whole = polygon_of(matrix * path);
  for (int turn = 0; turn < 10; ++turn) {
    const Point corner = random.within({-200, -200, 200, 200});
    const Box seen = Box::from_size(corner.x, corner.y, 20, 20);
    const Point point = random.within(seen);
    CHECK(winding_at(polygon_of(matrix * index.part_near(matrix, seen)), point) ==
          winding_at(whole, point));
  }
}

TEST_CASE("the part of a path near a box has few points besides those in it") {
  constexpr int count = 10'000;
  RandomPoints random(1);
  Path ring;
  Path specks;
  ring.move_to({500, 0});
  for (int step = 1; step < count; ++step) {
    const double angle = 2 * std::numbers::pi * step / count;
    ring.line_to({500 * std::cos(angle), 500 * std::sin(angle)});
    specks.append(path_of("M0 0h1v1z"), translation(random.within({-500, -500, 500, 500})));
  }
  const Box seen{-2, 498, 2, 502};
  CHECK(PathIndex(ring).part_near({}, seen).points().size() < 80);
  CHECK(PathIndex(specks).part_near({}, seen).points().size() < 300);
  CHECK(PathIndex(Path()).part_near({}, seen).is_empty());
}

}  // namespace
}  // namespace panto::testing

#include "layout/box_paint/depth_order.hpp"

#include <algorithm>
#include <random>

#include "testing/catch.hpp"
#include "testing/failure_of.hpp"

namespace panto::layout::testing {
namespace {

std::vector<PlanePiece> depth_sorted(const std::vector<SeenPlane>& planes,
                                     const Limits& limits = {}) {
  Task task({.limits = limits});
  Budget budget(task);
  return sort_by_depth(planes, budget, {});
}

std::vector<SeenPlane> random_planes(std::mt19937& random, int count) {
  const auto number = [&] { return static_cast<double>(random() % 2001) / 1000 - 1; };
  std::vector<SeenPlane> planes;
  planes.reserve(count);
  for (int index = 0; index < count; ++index) {
    planes.push_back(
        {ConvexPolygon::from_box({number() - 1, number() - 1, number() + 1, number() + 1}),
         {number(), number(), number()}});
  }
  return planes;
}

TEST_CASE("Parallel planes are sorted whole, and those that coincide keep their order") {
  std::vector<SeenPlane> planes;
  for (const double depth : {5, -1, 5, 0, -1}) {
    planes.push_back({ConvexPolygon::from_box({0, 0, 9, 9}), {0.5, 0, depth}});
  }
  std::vector<std::size_t> order;
  for (const PlanePiece& piece : depth_sorted(planes)) {
    CHECK(piece.cuts.empty());
    order.push_back(piece.plane);
  }
  CHECK(order == std::vector<std::size_t>{1, 4, 3, 0, 2});
}

TEST_CASE("At every point each plane is painted once, and the nearer after the further") {
  std::mt19937 random(41);
  for (int round = 0; round < 40; ++round) {
    const std::vector<SeenPlane> planes = random_planes(random, 2 + round % 9);
    const std::vector<PlanePiece> pieces = depth_sorted(planes);
    for (int sample = 0; sample < 30; ++sample) {
      const Point point{static_cast<double>(random() % 1999) / 997.3 - 1,
                        static_cast<double>(random() % 1999) / 991.7 - 1};
      const auto covers = [&](const SeenPlane& plane) {
        return plane.outline.bounds().contains({point.x, point.y, point.x, point.y});
      };
      const auto keeps = [&](const AffineForm& cut) { return cut.at(point) >= 0; };
      std::vector<double> depths;
      for (const PlanePiece& piece : pieces) {
        if (covers(planes[piece.plane]) && std::ranges::all_of(piece.cuts, keeps)) {
          depths.push_back(planes[piece.plane].depth.at(point));
        }
      }
      CHECK(std::ssize(depths) == std::ranges::count_if(planes, covers));
      CHECK(std::ranges::is_sorted(depths));
    }
  }
}

TEST_CASE("Cutting planes counts against the limit on instances") {
  std::mt19937 random(42);
  Limits limits;
  limits.set(Limit::instances, 5000);
  CHECK(panto::testing::failure_of([&] { depth_sorted(random_planes(random, 100), limits); }) ==
        Code::limit_exceeded);
}

}  // namespace
}  // namespace panto::layout::testing

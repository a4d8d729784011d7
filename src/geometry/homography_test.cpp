#include "geometry/homography.hpp"

#include <random>

#include "geometry/matrix.hpp"
#include "testing/catch.hpp"

namespace panto {
namespace {

/// The eye's plane is x = 100.
constexpr Homography leaning{.w = {-0.01, 0, 1}};

TEST_CASE("A half-plane cuts a convex polygon") {
  const ConvexPolygon square = ConvexPolygon::from_box({0, 0, 4, 4});
  CHECK(intersected(square, AffineForm{-1, -1, 2}) == ConvexPolygon{{{0, 2}, {0, 0}, {2, 0}}});
  CHECK(intersected(square, AffineForm{1, 0, 0}) == square);
  CHECK(intersected(square, AffineForm{1, 0, -5}).is_empty());
  CHECK(intersected(square, Box{3, -1, 9, 1}).bounds() == Box{3, 0, 4, 1});
}

TEST_CASE("A homography is affine only without perspective and in front of the eye") {
  CHECK(as_affine({.w = {0, 0, 2}}) == scaling(0.5, 0.5));
  CHECK_FALSE(as_affine({.w = {0, 0, -1}}));
  CHECK_FALSE(as_affine(leaning));
}

TEST_CASE("What lies behind the eye is cut from an outline") {
  CHECK(seen_outline(leaning, {0, 0, 50, 10}).bounds() == Box{0, 0, 100, 20});
  CHECK(seen_outline(leaning, {110, 0, 150, 10}).is_empty());
  const Box crossing = seen_outline(leaning, {0, 0, 150, 10}).bounds();
  CHECK(crossing.origin() == Point{0, 0});
  CHECK(crossing.right > 1e7);
  CHECK(crossing.right < 1e8);
}

TEST_CASE("A homography's inverse undoes it, and its tangent touches it") {
  std::mt19937 random(18);
  const auto number = [&] { return static_cast<double>(random() % 2001) / 1000 - 1; };
  for (int round = 0; round < 200; ++round) {
    const Homography map{{3 + number(), number(), number()},
                         {number(), 3 + number(), number()},
                         {number() / 4, number() / 4, 1}};
    const Point point{number(), number()};
    const Homography undo = inverse(map).value();
    CHECK(norm(undo * (map * point) - point) < 1e-12);
    CHECK(undo.w.at(map * point) > 0);
    const Point beside = point + Point{number(), number()} * 1e-5;
    CHECK(norm(tangent_at(map, point) * beside - map * beside) < 1e-8);
  }
}

}  // namespace
}  // namespace panto

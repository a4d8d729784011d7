#include "paint/projection.hpp"

#include "paint/testing.hpp"
#include "testing/catch.hpp"
#include "testing/failure_of.hpp"

namespace panto::paint::testing {
namespace {

/// How far resampling may move an edge, in levels.
constexpr int quarter_pixel = 64;

scene::NodePtr projected(const scene::NodePtr& content, const Homography& map) {
  const ConvexPolygon outline = seen_outline(map, content->extent.box);
  return node_of(scene::Projection{content, shared(scene::Projection::View{map, outline})},
                 outline.bounds());
}

/// The same box, projected as geometry.
scene::NodePtr exact_projection(const Box& box, const Homography& map) {
  return filled(polygon_path(seen_outline(map, box).corners), red);
}

TEST_CASE("A projection has the edges of the projected geometry, however much it magnifies") {
  const double size = GENERATE(0.01, 1.0, 5000.0);
  const Box box{0.1 * size, 0.1 * size, size, size};
  const Homography map = Homography{{400, 30, 0}, {20, 300, 0}, {2, 1, 1}} *
                         to_homography(scaling(1 / size, 1 / size));
  const Bitmap got = render(projected(filled(box, red), map), 160, 160);
  const Bitmap want = render(exact_projection(box, map), 160, 160);
  CHECK(difference(got, want) <= quarter_pixel);
  CHECK(ink_of(got) == Approx(ink_of(want)).epsilon(0.002));
}

TEST_CASE("A plane that passes the eye fills the view up to its edges, without seams") {
  const Box box{0, 0, 50, 900};
  const Homography map{.w = {0, -0.01, 1}};
  const Bitmap got = render(projected(filled(box, red), map), 200, 200);
  CHECK(difference(got, render(exact_projection(box, map), 200, 200)) <= quarter_pixel);
  for (int y = 1; y < 200; ++y) {
    CHECK(std::ranges::count(got.row(y).subspan(1, 48), red_pixel) == 48);
  }
}

TEST_CASE("Deeply nested projections do not multiply their work") {
  const auto paint_nested = [](int levels, double lean) {
    scene::NodePtr node = filled(Box{-50, -50, 150, 150}, red);
    for (int level = 0; level < levels; ++level) {
      node = projected(node, {.w = {level % 2 == 0 ? lean : -lean, 0, 1}});
    }
    Limits limits;
    limits.set(Limit::filter_work, 50'000'000);
    return render(node, 64, 64, {.limits = limits});
  };
  CHECK(paint_nested(8, 0.004).row(32)[32] == red_pixel);
  CHECK_NOTHROW(paint_nested(60, 0.004));
}

TEST_CASE("A projection does not depend on the threads, and is charged as filter work") {
  const scene::NodePtr floor =
      projected(filled(Box{0, 0, 1e5, 1e5}, gradient(scene::LinearGeometry{{0, 0}, {900, 0}})),
                {.w = {0, 0.004, 1}});
  CHECK(difference(render(floor, 600, 300, {.threads = 1}),
                   render(floor, 600, 300, {.threads = 3})) == 0);
  Limits limits;
  limits.set(Limit::filter_work, 100'000);
  CHECK(panto::testing::failure_of([&] { render(floor, 600, 300, {.limits = limits}); }) ==
        Code::limit_exceeded);
}

}  // namespace
}  // namespace panto::paint::testing

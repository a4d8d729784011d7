#include "paint/shared_paths.hpp"

#include <cmath>
#include <numbers>
#include <vector>

#include "paint/testing.hpp"
#include "testing/catch.hpp"

namespace panto::paint::testing {
namespace {

/// Cairo samples a pixel in fifteen rows, and where an edge is cut can move it by one.
constexpr int one_sample_row = 18;

/// About the middle of a picture of 128 by 128 pixels.
Path flower(int points, double radius) {
  std::vector<Point> corners;
  for (int step = 0; step < points; ++step) {
    const double angle = 2 * std::numbers::pi * step / points;
    const double reach = radius * (0.8 + 0.2 * std::sin(7 * angle));
    corners.push_back({64 + reach * std::cos(angle), 64 + reach * std::sin(angle)});
  }
  return polygon_path(corners);
}

/// Squares that fill the picture, each with the effects. A quarter turn about the middle leaves
/// them on whole pixels.
scene::NodePtr squares_with(const scene::Effects& effects, const Matrix& matrix) {
  std::vector<scene::NodePtr> squares;
  for (int y = -4; y < 128; y += 12) {
    for (int x = -4; x < 128; x += 12) {
      squares.push_back(with(filled(Box::from_size(x, y, 12, 12), black, matrix), effects));
    }
  }
  return group(squares);
}

TEST_CASE("small nodes that share a long clip path or mask show all of it between them") {
  const Matrix matrix = GENERATE(Matrix{}, Matrix{0, 1, -1, 0, 128, 0});
  const int points = GENERATE(100, 600);
  Path path = flower(points, 60);
  path.append(flower(points, 30));
  const scene::NodePtr shape = node_of(
      scene::Shape{shared(path), scene::Fill{{white}, FillRule::evenodd}}, fill_bounds(path));
  const scene::Effects clipped{
      .clips = {scene::Clip({{.path = shared(path), .rule = FillRule::evenodd}})}};
  const scene::Effects masked{.masks = {{shape, {0, 0, 128, 128}}}};
  const scene::Effects outlined{.masks = {{stroked(path, {3}, white), {0, 0, 128, 128}}}};
  for (const scene::Effects& effects : {clipped, masked, outlined}) {
    const Bitmap whole =
        render(with(filled(Box{-200, -200, 400, 400}, black, matrix), effects), 300, 128);
    CHECK(ink_of(whole) > 1000);
    CHECK(difference(render(squares_with(effects, matrix), 300, 128), whole) <= one_sample_row);
  }
}

TEST_CASE("only the shapes of a clip that lie near an area are found, in their order") {
  const int count = GENERATE(10, 100);
  std::vector<scene::ClipShape> shapes;
  shapes.reserve(count);
  for (int index = 0; index < count; ++index) {
    shapes.push_back({shared(rectangle_path({0, 0, 5, 5})), translation(-10 * index, 0)});
  }
  const scene::Clip clip(shapes);
  CHECK(SharedPaths().shapes_near(clip, translation(100, 0), {32, 0, 52, 9}) ==
        std::vector<std::size_t>{5, 6, 7});
}

}  // namespace
}  // namespace panto::paint::testing

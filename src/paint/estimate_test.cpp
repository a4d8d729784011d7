#include "paint/estimate.hpp"

#include <stdexcept>
#include <string>
#include <vector>

#include "paint/band_painter.hpp"
#include "paint/page_estimate.hpp"
#include "paint/repaint.hpp"
#include "paint/testing.hpp"
#include "scene/filter.hpp"
#include "testing/catch.hpp"
#include "testing/failure_of.hpp"

namespace panto::paint::testing {
namespace {

constexpr int estimated_side = 1000;
constexpr Box estimated_box{0, 0, estimated_side, estimated_side};

double steps_for(const scene::NodePtr& root,
                 const PixelBox& picture = {0, 0, estimated_side, estimated_side}) {
  Task task;
  const scene::Scene scene{.root = root};
  const OutputView view;
  BandPainter(scene, view, picture.width(), picture.height(), task).charge(picture);
  return static_cast<double>(task.spent(Limit::paint_work));
}

/// The name of the limit that the estimate passes; empty for none.
std::string limit_passed_by(const scene::NodePtr& root) {
  try {
    steps_for(root);
  } catch (const Failure& failure) {
    const std::string message = failure.what();
    const std::size_t start = message.find('"') + 1;
    return message.substr(start, message.find('"', start) - start);
  }
  return {};
}

/// Ten to the power of `digits` instances.
scene::NodePtr instances_of(scene::NodePtr node, int digits) {
  for (int digit = 0; digit < digits; ++digit) {
    node = group(std::vector(10, node));
  }
  return node;
}

scene::Effects filtered_by(scene::FilterOperation operation,
                           std::vector<scene::FilterInput> inputs) {
  return {.filters = {shared(scene::Filter{
              estimated_box, {{std::move(operation), std::move(inputs), estimated_box}}})}};
}

Path zigzag(int edges, double height) {
  Path path;
  path.move_to({});
  for (int edge = 1; edge <= edges; ++edge) {
    path.line_to({1.0 * estimated_side * edge / edges, edge % 2 * height});
  }
  return path;
}

TEST_CASE("overdraw is refused before any band is painted, wherever it hides") {
  const scene::NodePtr cover = filled(estimated_box, red);
  const scene::NodePtr heap = instances_of(cover, 6);
  const Homography lean{.w = {1e-4, 0, 1}};
  const ConvexPolygon outline = seen_outline(lean, estimated_box);
  const std::vector<scene::NodePtr> scenes{
      heap,
      with(heap, {.opacity = 0.5}),
      with(cover, {.masks = {{heap, estimated_box}}}),
      filled(estimated_box, pattern({1000, 1000}, heap)),
      filled(estimated_box, pattern({900, 900}, heap)),
      filled(estimated_box, pattern({9000, 900}, heap)),
      with(heap, filtered_by(scene::fe::Offset{{1, 1}}, {scene::StandardInput::source_graphic})),
      with(cover, filtered_by(scene::fe::Image{heap}, {})),
      node_of(scene::Projection{heap, shared(scene::Projection::View{lean, outline})},
              outline.bounds()),
  };
  for (const scene::NodePtr& root : scenes) {
    Task task;
    CHECK(panto::testing::failure_of([&] {
            paint_bands({.root = root}, {}, estimated_side, estimated_side, task,
                        [](const Band& /*band*/) { throw std::logic_error("a band was painted"); });
          }) == Code::limit_exceeded);
  }
}

TEST_CASE("what is not painted, or is painted once and kept, is not counted again") {
  const scene::NodePtr cover = filled(estimated_box, red);
  const scene::NodePtr heap = instances_of(cover, 6);
  CHECK(limit_passed_by(group({heap}, translation(2000, 0))).empty());
  CHECK(limit_passed_by(with(heap, {.opacity = 0})).empty());
  const scene::NodePtr costly = instances_of(cover, 3);
  const scene::NodePtr tiled = filled(estimated_box, pattern({900, 900}, costly));
  CHECK(steps_for(instances_of(tiled, 1)) < 2 * steps_for(tiled));
  const scene::NodePtr blurred = with(
      costly, filtered_by(scene::fe::GaussianBlur{{2, 2}}, {scene::StandardInput::source_graphic}));
  CHECK(steps_for(instances_of(blurred, 1)) < 2 * steps_for(blurred));
}

TEST_CASE("a plot of a million marks is far within the limit") {
  const Path mark = path_of("M9 5c0 2-2 4-4 4s-4-2-4-4s2-4 4-4s4 2 4 4z");
  const scene::NodePtr marks = instances_of(group({filled(mark, red), stroked(mark, {1.5})}), 5);
  CHECK(10 * steps_for(marks) < Limits().get(Limit::paint_work) / 3.0);
}

TEST_CASE("edges, dashes, stops and samples each add to the estimate") {
  CHECK(steps_for(filled(zigzag(20'000, 1000), red)) >
        50 * steps_for(filled(zigzag(20'000, 1), red)));
  const Path line = path_of("M0 500H1000");
  CHECK(steps_for(stroked(line, {.width = 900, .dashes = {0.5, 0.5}})) >
        50 * steps_for(stroked(line, {.width = 900})));
  const auto repeating = [](double period) {
    return filled(estimated_box,
                  gradient(scene::LinearGeometry{{0, 0}, {period, 0}}, scene::Spread::repeat));
  };
  CHECK(steps_for(repeating(2)) > 5 * steps_for(repeating(1000)));
  CHECK(steps_for(image(checkerboard(2, 2), scaling(500, 500))) >
        5 * steps_for(filled(estimated_box, red)));
}

TEST_CASE("the estimate foresees the work of filters within others") {
  scene::NodePtr node = filled(estimated_box, red);
  node = with(node,
              filtered_by(scene::fe::GaussianBlur{{2, 2}}, {scene::StandardInput::source_graphic}));
  node = with(instances_of(node, 4),
              filtered_by(scene::fe::Offset{{1, 1}}, {scene::StandardInput::source_graphic}));
  CHECK(limit_passed_by(node) == "filter_work");
}

TEST_CASE("a large picture is allowed more, but not in proportion") {
  CHECK(paint_allowance({0, 0, 3840, 2160}) == 1);
  CHECK(paint_allowance({0, 0, 40'960, 40'960}) == 10);
}

TEST_CASE("tiles that push each other out of their cache are counted each time") {
  const auto growth_with_ten_rounds = [](int patterns) {
    std::vector<scene::NodePtr> fills;
    fills.reserve(patterns);
    for (int index = 0; index < patterns; ++index) {
      const scene::NodePtr content = filled(Box{0, 0, 2040, 2040}, red);
      fills.push_back(filled(Box{-5000, -5000, 5000, 2}, pattern({2040, 2040}, content)));
    }
    const PixelBox picture{0, 0, 100, 100};
    return steps_for(instances_of(group(fills), 1), picture) / steps_for(group(fills), picture);
  };
  CHECK(growth_with_ten_rounds(2) < 2);
  CHECK(growth_with_ten_rounds(9) > 9);
}

TEST_CASE("the habits of plotting libraries add little") {
  const Path diagonal = path_of("M10 10L990 990");
  const scene::NodePtr line = stroked(diagonal, {2});
  const scene::Clip axes = clip_of(rectangle_path(estimated_box));
  CHECK(steps_for(with(line, {.clips = {axes}})) < 1.1 * steps_for(line));
  CHECK(steps_for(filled(diagonal, red)) < steps_for(line));
  const PixelBox tile{0, 0, 10, 10};
  const Path plot = zigzag(50'000, 1000);
  CHECK(steps_for(stroked(plot, {.width = 2, .miter_limit = 100'000}), tile) <
        2 * steps_for(stroked(plot, {.width = 2}), tile));
}

TEST_CASE("overdraw on a page is refused only where it would have to be flattened") {
  const auto check = [](const Color& color) {
    Task task;
    require_affordable_flattening({.root = instances_of(filled(estimated_box, color), 5)}, {},
                                  pixels_touching(estimated_box), task);
  };
  CHECK_NOTHROW(check(red));
  CHECK(panto::testing::failure_of([&] { check({1, 0, 0, 0.5}); }) == Code::limit_exceeded);
}

TEST_CASE("a repair is charged for the bands that it paints") {
  constexpr int width = 4096;
  constexpr int height = 256;
  const scene::Scene scene{.root = filled(Box{0, 0, width, height}, red)};
  Bitmap picture(width, height);
  PaintLog log;
  const auto steps_to_repair = [&] {
    Damage damage(width, height);
    damage.add({0, 0, 4, 4});
    Task task;
    repaint(scene, {}, damage, picture.view(), log, task);
    return task.spent(Limit::paint_work);
  };
  const std::uint64_t whole = steps_to_repair();
  CHECK(4 * steps_to_repair() < whole);
}

}  // namespace
}  // namespace panto::paint::testing

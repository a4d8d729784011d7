#include "paint/raster.hpp"

#include <algorithm>
#include <stop_token>

#include "base/simd.hpp"
#include "paint/testing.hpp"
#include "scene/filter.hpp"
#include "testing/catch.hpp"

namespace panto::paint::testing {
namespace {

scene::NodePtr blurred(const scene::NodePtr& node, double deviation) {
  const Box region = inflated(node->extent.box, 3 * deviation, 3 * deviation);
  scene::Node copy = *with(
      node, {.filters = {shared(scene::Filter{region,
                                              {{scene::fe::GaussianBlur{{deviation, deviation}},
                                                {scene::StandardInput::source_graphic},
                                                region}}})}});
  copy.extent.box = region;
  return shared(std::move(copy));
}

/// Takes every kernel, across several bands of a picture 1000 pixels square.
scene::NodePtr sampler() {
  const Path disc = ellipse_path({500, 500}, {450.3, 400.7});
  const scene::NodePtr dot = filled(ellipse_path({5, 5}, {4, 3}), Color{0, 0.5F, 0, 0.6F});
  std::vector<scene::NodePtr> dots;
  dots.reserve(600);
  for (int index = 0; index < 600; ++index) {
    dots.push_back(group({dot}, translation(index * 37 % 991 + index / 7.0, index * 1.63)));
  }
  const scene::Mask fade{filled(disc, gradient(scene::RadialGeometry{{500, 500}, 90, {500, 500}},
                                               scene::Spread::reflect)),
                         {0, 0, 900.5, 900}};
  return group({
      filled(Box{0, 0, 1000, 600},
             gradient(scene::LinearGeometry{{0, 0}, {70, 30}}, scene::Spread::repeat)),
      filled(disc, gradient(scene::RadialGeometry{{500, 500}, 300, {900, 400}, 20})),
      with(filled(disc, pattern({10.4, 12}, dot, rotation(20))), {.opacity = 0.8F}),
      stroked(disc, {.width = 9, .cap = LineCap::round, .dashes = {20, 15}}),
      image(checkerboard(90, 90), translation(300, 200) * rotation(10) * scaling(3, 0.4)),
      with(group(dots), {.clips = {clip_of(disc)}, .blend = BlendMode::multiply}),
      with(filled(Box{100, 100, 950, 950}, white), {.masks = {fade}}),
      blurred(filled(Box{600, 200, 700, 600}, red), 8),
  });
}

TEST_CASE("pixels depend on neither the threads nor the processor", "[threads]") {
  const scene::NodePtr root = sampler();
  const Bitmap expected = render(root, 1000, 1000);
  for (const int threads : {2, 3, 8}) {
    CHECK(difference(render(root, 1000, 1000, {.threads = threads}), expected) == 0);
  }
  const simd::PortableOnly portable;
  CHECK(difference(render(root, 1000, 1000), expected) == 0);
}

TEST_CASE("bands make up the whole picture", "[threads]") {
  const scene::NodePtr root = sampler();
  Bitmap joined(1000, 700);
  Task task({.threads = 2});
  paint_bands({.root = root}, {}, 1000, 700, task, [&](const Band& band) {
    for (int y = 0; y < band.pixels.height; ++y) {
      std::ranges::copy(band.pixels.row(y), joined.row(band.top + y).begin());
    }
  });
  CHECK(band_height(1000) < 700);
  CHECK(difference(joined, render(root, 1000, 700)) == 0);
}

TEST_CASE("filters give the same where memory is too short to share them") {
  const scene::NodePtr root = blurred(filled(Box{50, 50, 950, 2950}, red), 4);
  TaskOptions short_of_memory;
  short_of_memory.limits.set(Limit::layer_bytes, 8 << 20);
  CHECK(difference(render(root, 1000, 3000, short_of_memory), render(root, 1000, 3000)) == 0);
}

TEST_CASE("the work of nested filters does not multiply from level to level") {
  const auto work_for = [](int levels) {
    scene::NodePtr root = filled(Box{0, 0, 500, 300}, red);
    for (int level = 0; level < levels; ++level) {
      root = blurred(root, 3);
    }
    Task task;
    Bitmap picture(500, 300);
    paint_bitmap({.root = root}, {}, picture.view(), task);
    return task.spent(Limit::filter_work);
  };
  CHECK(work_for(16) < 5 * work_for(8));
}

TEST_CASE("a picture may be wider than Cairo's surfaces") {
  const Bitmap wedge = render(filled(path_of("M0 0L70000 8H0Z"), red), 70000, 8);
  CHECK(ink_of(wedge) == Approx(70000 * 8 / 2).epsilon(0.01));
  CHECK(wedge.row(7)[50000] == red_pixel);
  CHECK(wedge.row(2)[50000] == 0);
}

TEST_CASE("the scene's background lies over the view's") {
  Bitmap bitmap(3, 2);
  Task task;
  paint_bitmap({.background = {0, 0, 1, 0.2F}}, {.background = red}, bitmap.view(), task);
  CHECK(bitmap.row(1)[2] == 0xffcc0033);
}

TEST_CASE("opaque pictures are known beforehand, and no others are taken for them") {
  const Box all{0, 0, 20, 10};
  const scene::NodePtr plain = filled(all, red);
  const scene::LinearGeometry line{{0, 0}, {9, 9}};
  const auto [root, expected] = GENERATE_COPY(table<scene::NodePtr, bool>({
      {plain, true},
      {group({filled(Box{1, 1, 2, 2}, blue), filled(Box{0, 0, 2, 1}, red, scaling(10, 10))}), true},
      {filled(all, gradient(line)), true},
      {filled(all, pattern({20, 10}, plain)), true},
      {with(plain, {.clips = {clip_of(rectangle_path(all))}}), true},
      {filled(Box{0, 0.1, 20, 10}, red), false},
      {filled(all, Color{1, 0, 0, 0.9F}), false},
      {filled(all, gradient(line, scene::Spread::pad, {{0, red}, {1, {}}})), false},
      {filled(all, gradient(scene::RadialGeometry{{5, 5}, 2, {9, 5}})), false},
      {filled(all, pattern({20, 10}, filled(Box{0, 0, 19, 10}, red))), false},
      {with(plain, {.opacity = 0.5F}), false},
      {with(plain, {.clips = {clip_of(ellipse_path({10, 5}, {10, 5}))}}), false},
  }));
  CHECK(is_surely_opaque({.root = root}, {}, 20, 10) == expected);
  CHECK((ink_of(render(root, 20, 10)) == 200) == expected);
}

TEST_CASE("layers count towards their limit while they live") {
  const scene::NodePtr pair =
      group({filled(Box{0, 0, 64, 64}, red), filled(Box{0, 0, 9, 9}, blue)});
  const scene::NodePtr one = with(pair, {.opacity = 0.5F});
  const scene::NodePtr nested = with(group({one, one}), {.opacity = 0.5F});
  constexpr std::uint64_t two_layers = 2 * sizeof(Pixel) * 64 * 64;
  TaskOptions options;
  options.limits.set(Limit::layer_bytes, two_layers + 256);
  CHECK_NOTHROW(render(group({nested, nested}), 64, 64, options));
  options.limits.set(Limit::layer_bytes, two_layers - 1);
  CHECK_THROWS_AS(render(nested, 64, 64, options), Failure);
}

TEST_CASE("painting stops when it is cancelled") {
  std::stop_source source;
  Task task({.stop = source.get_token()});
  int bands = 0;
  const auto cancel = [&](const Band&) {
    ++bands;
    source.request_stop();
  };
  CHECK_THROWS_AS(paint_bands({}, {}, 1000, 1000, task, cancel), Failure);
  CHECK(bands == 1);
}

}  // namespace
}  // namespace panto::paint::testing

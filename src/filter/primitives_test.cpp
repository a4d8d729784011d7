// Values worked out from the formulas of Filter Effects and of Compositing and Blending.
#include <array>

#include "filter/blend.hpp"
#include "filter/testing.hpp"
#include "testing/catch.hpp"

namespace panto::filter::testing {
namespace {

namespace fe = scene::fe;

Pixel combined(const scene::FilterOperation& operation, Pixel top, Pixel bottom) {
  Bench bench({0, 0, 1, 1}, uniform(top), uniform(bottom));
  bench.add(operation, {source, backdrop});
  return bench.run()(0, 0);
}

TEST_CASE("feComposite has the Porter-Duff operators and arithmetic") {
  const auto [operation, expected] = GENERATE(table<scene::FilterOperation, Pixel>({
      {fe::Composite{fe::Operator::over}, 0xe066007a},
      {fe::Composite{fe::Operator::in}, 0x52520000},
      {fe::Composite{fe::Operator::out}, 0x14140000},
      {fe::Composite{fe::Operator::atop}, 0xcc52007a},
      {fe::Composite{fe::Operator::exclusive_or}, 0x8f14007a},
      {fe::Composite{fe::Operator::lighter}, 0xff6600cc},
      {fe::Arithmetic{1, 0.5F, 0, 0.2F}, 0xb8663333},
      {fe::Arithmetic{0, -1, 1, 0}, 0x66000066},
  }));
  CHECK(combined(operation, 0x66660000, 0xcc0000cc) == expected);
}

TEST_CASE("feBlend has every mode") {
  const auto [mode, expected] = GENERATE(table<BlendMode, Pixel>({
      {BlendMode::normal, 0xffcc6633},
      {BlendMode::multiply, 0xff293d33},
      {BlendMode::screen, 0xffd6c2ff},
      {BlendMode::overlay, 0xff5285ff},
      {BlendMode::darken, 0xff336633},
      {BlendMode::lighten, 0xffcc99ff},
      {BlendMode::color_dodge, 0xffffffff},
      {BlendMode::color_burn, 0xff0000ff},
      {BlendMode::hard_light, 0xffad7a66},
      {BlendMode::soft_light, 0xff598dff},
      {BlendMode::difference, 0xff9933cc},
      {BlendMode::exclusion, 0xffad85cc},
      {BlendMode::hue, 0xffec6420},
      {BlendMode::saturation, 0xff4894e1},
      {BlendMode::color, 0xffd36d3a},
      {BlendMode::luminosity, 0xff2c92f8},
  }));
  CAPTURE(mode);
  CHECK(distance(combined(fe::Blend{mode}, 0xffcc6633, 0xff3399ff), expected) <= 1);
  CHECK(combined(fe::Blend{mode}, 0x80402010, 0) == 0x80402010);
}

TEST_CASE("blending a row leaves what follows it") {
  std::array<Pixel, 12> bottom{};
  bottom.fill(0xff3399ff);
  const std::vector<Pixel> top(11, 0xffcc6633);
  blend_row(std::span(bottom).first(11), top.data(), BlendMode::darken);
  CHECK(bottom[0] == 0xff336633);
  CHECK(bottom[10] == 0xff336633);
  CHECK(bottom[11] == 0xff3399ff);
}

TEST_CASE("feColorMatrix works on straight colours, and can fill the whole subregion") {
  Bench bench({0, 0, 4, 1}, uniform(0x80800000));
  bench.facts.area = {0, 0, 1, 1};
  bench.add(fe::ColorMatrix{{{{}, {1, 0, 0, 0, 0}, {0, 0, 0, 0, 0.2F}, {0, 0, 0, 0, 1}}}});
  CHECK(bench.run()(0, 0) == 0xff00ff33);
  CHECK(bench.run()(3, 0) == 0xff000033);
}

TEST_CASE("feConvolveMatrix turns its kernel and follows the edge mode") {
  const auto [mode, at_edge] =
      GENERATE(table<fe::EdgeMode, Pixel>({{fe::EdgeMode::none, 0},
                                           {fe::EdgeMode::duplicate, 0xff000004},
                                           {fe::EdgeMode::wrap, 0xff000000}}));
  Bench bench({0, 0, 5, 1}, [](int x, int) { return 0xff000000 + x; });
  bench.add(fe::ConvolveMatrix{3, 1, {1, 0, 0}, 0, 1, 0, mode});
  CHECK(bench.run()(1, 0) == 0xff000002);
  CHECK(bench.run()(4, 0) == at_edge);
}

TEST_CASE("feDisplacementMap moves by the chosen channels") {
  Bench bench({0, 0, 30, 30}, speckles(2), uniform(0xffff0000));
  bench.add(fe::DisplacementMap{{10, 6}, fe::Channel::red, fe::Channel::green}, {source, backdrop});
  CHECK(bench.run()(10, 10) == speckles(2)(15, 7));
}

TEST_CASE("feTile keeps a period that is no whole number of pixels") {
  Bench bench({0, 0, 120, 1}, speckles(4));
  bench.add(fe::Offset{}).subregion = {0, 0, 10.5, 1};
  bench.add(fe::Tile{}, {std::size_t{0}});
  CHECK(bench.run()(108, 0) == speckles(4)(3, 0));
}

TEST_CASE("an even slope is lit evenly, edges and corners included") {
  const PixelBox region{0, 0, 10, 10};
  const Pattern slope = [](int x, int y) { return pack_pixel(0, 0, 0, 3 * x + 4 * y); };
  const fe::DistantLight overhead{0, 90};
  // The normal is (-0.6, -0.8, 1), at 45 degrees to the light.
  const double surface_scale = 25.5;
  Bench diffuse(region, slope);
  diffuse.add(fe::Lighting{fe::Reflection::diffuse, overhead, {1, 0, 0, 1}, surface_scale});
  CHECK(distance(diffuse.run(), uniform(0xffb40000), region) == 0);

  Bench specular(region, slope);
  specular.add(fe::Lighting{fe::Reflection::specular, overhead, {0, 1, 0, 1}, surface_scale, 1, 4});
  CHECK(distance(specular.run(), uniform(0x40004000), region) == 0);
}

TEST_CASE("an enlarged slope is lit as it is at its own size, and has no terraces") {
  // It rises by one level to the user unit, so the kernel gives the normal (-1, 0, 1).
  Bench bench({0, 0, 64, 64}, [](int x, int) { return pack_pixel(0, 0, 0, x / 4); });
  bench.grid_from_node = {4, 0, 0, 4, 0, 0};
  bench.add(fe::Lighting{fe::Reflection::diffuse, fe::DistantLight{0, 90}, {1, 0, 0, 1}, 127.5});
  const PixelBox inside{8, 8, 56, 56};
  CHECK(distance(bench.run(inside), uniform(0xffb40000), inside) == 0);
  CHECK(distance(bench.run(), uniform(0xffb40000), inside) == 0);
}

TEST_CASE("a spot light is dark outside its cone") {
  Bench bench({0, 0, 40, 1}, uniform(0));
  const fe::SpotLight spot{{{0.5, 0.5}, 20}, {{0.5, 0.5}, 0}, 2, 45};
  bench.add(fe::Lighting{fe::Reflection::diffuse, spot, {1, 1, 1, 1}});
  const Pattern lit = bench.run();
  CHECK(lit(0, 0) == 0xffffffff);
  // The cosine is 0.8, for the surface once and for the spot twice.
  CHECK(lit(15, 0) == 0xff838383);
  CHECK(lit(21, 0) == 0xff000000);
}

TEST_CASE("stitched turbulence meets itself at the edges of its tile") {
  const auto jump_at_seam = [](bool stitch) {
    Bench bench({0, 0, 200, 50}, uniform(0));
    bench.add(fe::Turbulence{fe::Noise::fractal, {0.013, 0.02}, 2, 5, stitch}, {});
    const Pattern noise = bench.run();
    return distance(noise, [&](int, int y) { return noise(199, y); }, {0, 0, 1, 50});
  };
  CHECK(jump_at_seam(true) <= 6);
  CHECK(jump_at_seam(false) > 20);
}

}  // namespace
}  // namespace panto::filter::testing

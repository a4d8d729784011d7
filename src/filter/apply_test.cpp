#include "filter/apply.hpp"

#include <array>
#include <random>

#include "base/simd.hpp"
#include "filter/testing.hpp"
#include "testing/catch.hpp"

namespace panto::filter::testing {
namespace {

namespace fe = scene::fe;

struct OperationCase {
  scene::FilterOperation operation;
  std::size_t inputs;
};

std::vector<OperationCase> operations_of_size(double size) {
  const auto reversed = std::make_shared<std::array<fe::ComponentTransfer::Table, 4>>();
  for (auto& table : *reversed) {
    std::ranges::generate(table, [level = 255]() mutable { return level--; });
  }
  fe::ColorMatrix shadow{{{{0, 0, 0, 0, 0.2F}, {}, {}, {0, 0, 0, 3, 0}}}};
  fe::ColorMatrix mixing{{{{0, 1, 0, 0, 0}, {1, 0, 0, 0, 0}, {0, 0, 0, 1, 0}, {1, 0, 0, 0, 0.1F}}}};
  const fe::SpotLight spot{{{size, 0}, size}, {{0, size}, 0}, size, 40};
  const auto factor = static_cast<float>(size);
  return {
      {fe::Arithmetic{factor, 0.5F, -0.3F, 0}, 2},
      {fe::Arithmetic{0, -1, 1, 0.1F}, 2},
      {fe::Blend{BlendMode::hue}, 2},
      {fe::Blend{BlendMode::soft_light}, 2},
      {shadow, 1},
      {mixing, 1},
      {fe::ComponentTransfer{reversed}, 1},
      {fe::Composite{fe::Operator::in}, 2},
      {fe::Composite{fe::Operator::atop}, 2},
      {fe::ConvolveMatrix{3, 2, {factor, 0, -1, 0, 1, 0}, 0, 2, 0, fe::EdgeMode::wrap}, 1},
      {fe::ConvolveMatrix{1, 3, {1, -1, 1}, 0, 0, 1, fe::EdgeMode::duplicate, true}, 1},
      {fe::DisplacementMap{{size, -size}, fe::Channel::red, fe::Channel::alpha}, 2},
      {fe::Flood{{0.2F, 0.4F, 0.9F, 0.7F}}, 0},
      {fe::GaussianBlur{{size, size / 3}}, 1},
      {fe::Lighting{fe::Reflection::diffuse, fe::DistantLight{size, 30}, {1, 1, 0, 1}, size}, 1},
      {fe::Lighting{fe::Reflection::specular, spot, {1, 1, 1, 1}, 2, size, 4}, 1},
      {fe::Merge{}, 3},
      {fe::Morphology{fe::Extreme::dilate, {size / 2, size / 3}}, 1},
      {fe::Morphology{fe::Extreme::erode, {size / 8, 1}}, 1},
      {fe::Offset{{size, -size / 2}}, 1},
      {fe::Tile{}, 1},
      {fe::Turbulence{fe::Noise::fractal, {size / 100, 0.1}, 100'000'000, -7, true}, 0},
  };
}

void add_random_primitives(Bench& bench, std::mt19937& random, double size) {
  const std::vector<OperationCase> cases = operations_of_size(size);
  const std::array<scene::FilterInput, 3> standard{source, source_alpha, backdrop};
  for (std::size_t index = 0, count = 1 + random() % 4; index < count; ++index) {
    const OperationCase& chosen = cases[random() % cases.size()];
    std::vector<scene::FilterInput> inputs;
    while (inputs.size() < chosen.inputs) {
      inputs.push_back(index > 0 && inputs.empty() ? scene::FilterInput(index - 1)
                                                   : standard.at(random() % standard.size()));
    }
    scene::FilterPrimitive& primitive = bench.add(chosen.operation, inputs);
    primitive.interpolation = static_cast<ColorInterpolation>(random() % 2);
    if (random() % 3 == 0) {
      primitive.subregion = {-3.5, 2, 20.25, 17};
    }
  }
}

constexpr PixelBox trial_region{-13, -9, 38, 27};

bool is_premultiplied(const Pattern& pattern, const PixelBox& area) {
  const auto limited = [&](int x, int y) {
    const Pixel pixel = pattern(x, y);
    const unsigned alpha = alpha_of(pixel);
    return pack_pixel(std::min(red_of(pixel), alpha), std::min(green_of(pixel), alpha),
                      std::min(blue_of(pixel), alpha), alpha);
  };
  return distance(pattern, limited, area) == 0;
}

TEST_CASE("a pixel does not depend on the area asked for or on the instruction set") {
  for (unsigned seed = 0; seed < 250; ++seed) {
    CAPTURE(seed);
    std::mt19937 random(seed);
    Bench bench(trial_region, speckles(seed), speckles(seed + 1));
    bench.facts.area = {-5, -4, 31, 20};
    add_random_primitives(bench, random, 1 + random() % 15);
    const Pattern whole = bench.run();
    REQUIRE(is_premultiplied(whole, trial_region));

    const PixelBox part = shifted({-13, -9, -2, -4}, static_cast<int>(random() % 41),
                                  static_cast<int>(random() % 32));
    REQUIRE(distance(bench.run(part), whole, part) == 0);
    const simd::PortableOnly portable;
    REQUIRE(distance(bench.run(), whole, trial_region) == 0);
  }
}

TEST_CASE("absurd values give valid pixels in little memory") {
  TaskOptions options;
  options.limits.set(Limit::layer_bytes, 200'000);
  for (const OperationCase& absurd : operations_of_size(3e38)) {
    CAPTURE(absurd.operation.index());
    Bench bench(trial_region, speckles(1));
    bench.add(absurd.operation, std::vector<scene::FilterInput>(absurd.inputs, source));
    REQUIRE(is_premultiplied(bench.run(trial_region, options), trial_region));
  }
}

TEST_CASE("content of one colour gives the same with or without that knowledge") {
  const Pattern yellow = [](int x, int y) {
    const unsigned alpha = alpha_of(speckles(3)(x, y));
    return pack_pixel(alpha, alpha, 0, alpha);
  };
  for (const OperationCase& chosen : operations_of_size(5)) {
    CAPTURE(chosen.operation.index());
    Bench bench(trial_region, yellow);
    bench.add(chosen.operation, std::vector<scene::FilterInput>(chosen.inputs, source));
    const Pattern plain = bench.run();
    bench.facts.color = Color{1, 1, 0, 1};
    CHECK(distance(bench.run(), plain, trial_region) <= 1);
  }
}

TEST_CASE("threads do not change the result", "[threads]") {
  const PixelBox region{0, 0, 700, 400};
  Bench bench(region, block({50, 50, 600, 380}, 0xc0804020));
  bench.add(fe::GaussianBlur{{4, 4}});
  bench.add(fe::Morphology{fe::Extreme::dilate, {3, 3}}, {std::size_t{0}});
  bench.add(fe::Blend{BlendMode::multiply}, {std::size_t{1}, source});
  TaskOptions options;
  options.threads = 3;
  CHECK(distance(bench.run(region, options), bench.run(), region) == 0);
}

TEST_CASE("only content that can reach the area is drawn") {
  Bench bench({0, 0, 1000, 1000}, uniform(0xff000000));
  bench.add(fe::Offset{{100, 0}});
  bench.add(fe::Morphology{fe::Extreme::dilate, {2, 3}}, {std::size_t{0}});
  bench.run({500, 500, 510, 510});
  CHECK(bench.drawn == std::vector<PixelBox>{{398, 497, 412, 513}});

  bench.drawn.clear();
  bench.add(fe::Flood{{1, 0, 0, 1}}, {});
  CHECK(bench.run({0, 0, 1, 1})(0, 0) == 0xffff0000);
  CHECK(bench.drawn.empty());
}

TEST_CASE("filters keep to the limits on work and on memory") {
  const PixelBox region{0, 0, 64, 64};
  Bench bench(region, speckles(1));
  bench.add(fe::Composite{fe::Operator::in}, {source, source});
  // The content and the result, each with two spare vectors.
  const std::uint64_t bytes = 2 * (region.area() * sizeof(Pixel) + 2 * vector_bytes);
  // The second input is read as alpha alone.
  const std::uint64_t alpha_bytes = region.area() + 2 * vector_bytes;
  const auto [limit, enough] = GENERATE_REF(std::pair(Limit::filter_work, bench.work_for(region)),
                                            std::pair(Limit::layer_bytes, bytes + alpha_bytes));
  TaskOptions options;
  options.limits.set(limit, enough);
  CHECK_NOTHROW(bench.run(region, options));
  options.limits.set(limit, enough - 1);
  CHECK_THROWS_AS(bench.run(region, options), Failure);
}

}  // namespace
}  // namespace panto::filter::testing

// Compositing and Blending Level 1, section 10.
#include "filter/blend.hpp"

#include <algorithm>
#include <array>

#include "filter/primitives.hpp"

namespace panto::filter {
namespace {

// Keeps a division finite in the lanes whose result is not used.
constexpr float least_divisor = 1e-6F;

Floats screen(Floats backdrop, Floats source) {
  return backdrop + source - backdrop * source;
}

Floats hard_light(Floats backdrop, Floats source) {
  return source <= 0.5F ? backdrop * 2 * source : screen(backdrop, 2 * source - 1);
}

Floats soft_light(Floats backdrop, Floats source) {
  const Floats lifted =
      backdrop <= 0.25F ? ((16 * backdrop - 12) * backdrop + 4) * backdrop : square_root(backdrop);
  return source <= 0.5F ? backdrop - (1 - 2 * source) * backdrop * (1 - backdrop)
                        : backdrop + (2 * source - 1) * (lifted - backdrop);
}

Floats color_dodge(Floats backdrop, Floats source) {
  return saturate(backdrop / greater(1 - source, splat(least_divisor)));
}

Floats blend_channel(BlendMode mode, Floats backdrop, Floats source) {
  switch (mode) {
    case BlendMode::multiply:
      return backdrop * source;
    case BlendMode::screen:
      return screen(backdrop, source);
    case BlendMode::overlay:
      return hard_light(source, backdrop);
    case BlendMode::darken:
      return lesser(backdrop, source);
    case BlendMode::lighten:
      return greater(backdrop, source);
    case BlendMode::color_dodge:
      return color_dodge(backdrop, source);
    case BlendMode::color_burn:
      return 1 - color_dodge(1 - backdrop, 1 - source);
    case BlendMode::hard_light:
      return hard_light(backdrop, source);
    case BlendMode::soft_light:
      return soft_light(backdrop, source);
    case BlendMode::difference:
      return greater(backdrop - source, source - backdrop);
    case BlendMode::exclusion:
      return backdrop + source - 2 * backdrop * source;
    default:
      return source;
  }
}

Floats luminosity(const Colors& color) {
  return 0.3F * color.red + 0.59F * color.green + 0.11F * color.blue;
}

Floats least_channel(const Colors& color) {
  return lesser(color.red, lesser(color.green, color.blue));
}

Floats greatest_channel(const Colors& color) {
  return greater(color.red, greater(color.green, color.blue));
}

Floats saturation(const Colors& color) {
  return greatest_channel(color) - least_channel(color);
}

// Scales the channels' distances from `pivot`, and moves it to `target`.
Colors stretched(const Colors& color, Floats pivot, Floats factor, Floats target) {
  return {target + (color.red - pivot) * factor, target + (color.green - pivot) * factor,
          target + (color.blue - pivot) * factor, color.alpha};
}

Colors with_saturation(const Colors& color, Floats wanted) {
  const Floats factor = wanted / greater(saturation(color), splat(least_divisor));
  return stretched(color, least_channel(color), factor, Floats{});
}

// SetLum and ClipColor in one: the channels shrink towards grey until all are in range.
Colors with_luminosity(const Colors& color, Floats wanted) {
  const Floats own = luminosity(color);
  const Floats below = wanted / greater(own - least_channel(color), splat(least_divisor));
  const Floats above = (1 - wanted) / greater(greatest_channel(color) - own, splat(least_divisor));
  return stretched(color, own, saturate(lesser(below, above)), wanted);
}

Colors blend_colors(BlendMode mode, const Colors& backdrop, const Colors& source) {
  switch (mode) {
    case BlendMode::hue:
      return with_luminosity(with_saturation(source, saturation(backdrop)), luminosity(backdrop));
    case BlendMode::saturation:
      return with_luminosity(with_saturation(backdrop, saturation(source)), luminosity(backdrop));
    case BlendMode::color:
      return with_luminosity(source, luminosity(backdrop));
    case BlendMode::luminosity:
      return with_luminosity(backdrop, luminosity(source));
    default:
      return {blend_channel(mode, backdrop.red, source.red),
              blend_channel(mode, backdrop.green, source.green),
              blend_channel(mode, backdrop.blue, source.blue), source.alpha};
  }
}

Samples blend_pixels(BlendMode mode, Samples top, Samples bottom) {
  const Colors source = unpack_straight(top);
  const Colors backdrop = unpack_straight(bottom);
  const Colors mixed = blend_colors(mode, backdrop, source);
  const Floats both = source.alpha * backdrop.alpha;
  const Floats source_only = source.alpha - both;
  const Floats backdrop_only = backdrop.alpha - both;
  return pack_premultiplied(
      {source.red * source_only + backdrop.red * backdrop_only + mixed.red * both,
       source.green * source_only + backdrop.green * backdrop_only + mixed.green * both,
       source.blue * source_only + backdrop.blue * backdrop_only + mixed.blue * both,
       source.alpha + backdrop_only});
}

Samples add_pixels(Samples top, Samples bottom) {
  const WideSamples one = widen(top);
  const WideSamples other = widen(bottom);
  const Words most = Words{} + 255;
  return narrow(lesser(one.even + other.even, most), lesser(one.odd + other.odd, most));
}

void blend_vectors(Pixel* out, const Pixel* top, const Pixel* bottom, int width, BlendMode mode) {
  const auto mix = [mode](Samples one, Samples other) {
    return mode == BlendMode::plus_lighter ? add_pixels(one, other)
                                           : blend_pixels(mode, one, other);
  };
  map_row(out, width, mix, top, bottom);
}

class BlendImages final : public Operation {
 public:
  explicit BlendImages(BlendMode mode) : mode_(mode) {}

  FilterResult run(const Operands& in) const override {
    const PixelBox& area = in.area();
    const auto make_kernel = [&] {
      return [&, top = PixelReader(in.first, area), bottom = PixelReader(in.second, area)](
                 Pixel* out, int y) mutable {
        blend_vectors(out, top.row(y), bottom.row(y), area.width(), mode_);
      };
    };
    return {make_plane<Pixel>(area, Effort::heavy, in.task, make_kernel), in.first.space};
  }
  PixelBox output_bounds(const Step&, const InputBounds& inputs) const override {
    return united(inputs[0], inputs[1]);
  }
  std::uint64_t work_per_pixel() const override { return heavy_work; }

 private:
  BlendMode mode_;
};

}  // namespace

StepIndex add_steps(Planner& planner, const fe::Blend& blend, const Primitive& primitive) {
  const bool overlaps =
      !intersected(planner.bounds_of(primitive.inputs[0]), planner.bounds_of(primitive.inputs[1]))
           .is_empty();
  return blend.mode != BlendMode::normal && overlaps
             ? planner.add<BlendImages>(primitive, blend.mode)
             : add_steps(planner, fe::Composite{}, primitive);
}

void blend_row(std::span<Pixel> backdrop, const Pixel* source, BlendMode mode) {
  const auto blend_whole_vectors = [mode](Pixel* bottom, const Pixel* top, int count) {
    simd::run([=] { blend_vectors(bottom, top, bottom, count, mode); });
  };
  const auto width = static_cast<int>(backdrop.size());
  const int rest = width % float_lanes;
  const int whole = width - rest;
  blend_whole_vectors(backdrop.data(), source, whole);
  std::array<Pixel, float_lanes> bottom{};
  std::array<Pixel, float_lanes> top{};
  std::copy_n(backdrop.data() + whole, rest, bottom.begin());
  std::copy_n(source + whole, rest, top.begin());
  blend_whole_vectors(bottom.data(), top.data(), rest);
  std::copy_n(bottom.begin(), rest, backdrop.data() + whole);
}

}  // namespace panto::filter

#include "filter/color_space.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>

namespace panto::filter {
namespace {

// IEC 61966-2-1.
float convert_channel(float channel, ColorInterpolation to) {
  if (to == ColorInterpolation::linear_rgb) {
    return channel <= 0.04045F ? channel / 12.92F : std::pow((channel + 0.055F) / 1.055F, 2.4F);
  }
  return channel <= 0.0031308F ? channel * 12.92F : 1.055F * std::pow(channel, 1 / 2.4F) - 0.055F;
}

// Converts a premultiplied channel in one look-up, given its alpha.
class ConversionTable {
 public:
  explicit ConversionTable(ColorInterpolation to) {
    // Between two of the 256 levels the curve is straight enough to interpolate.
    std::array<float, level_count + 1> curve{};
    for (int level = 0; level <= level_count; ++level) {
      curve[level] = convert_channel(static_cast<float>(level) / max_level, to);
    }
    for (int alpha = 1; alpha < level_count; ++alpha) {
      const float step = max_level / static_cast<float>(alpha);
      for (int level = 0; level < alpha; ++level) {
        const float straight = static_cast<float>(level) * step;
        const int below = static_cast<int>(straight);
        const float value = curve[below] + (curve[below + 1] - curve[below]) * (straight - below);
        // NOLINTNEXTLINE(bugprone-incorrect-roundings): never negative.
        levels_[alpha][level] = static_cast<std::uint8_t>(value * alpha + 0.5F);
      }
      std::fill(levels_[alpha].begin() + alpha, levels_[alpha].end(), alpha);
    }
  }

  Pixel convert(Pixel pixel) const {
    const auto& levels = levels_[alpha_of(pixel)];
    return pack_pixel(levels[red_of(pixel)], levels[green_of(pixel)], levels[blue_of(pixel)],
                      alpha_of(pixel));
  }

 private:
  static constexpr int level_count = 256;
  std::array<std::array<std::uint8_t, level_count>, level_count> levels_{};
};

const ConversionTable& conversion_table(ColorInterpolation to) {
  if (to == ColorInterpolation::srgb) {
    static const ConversionTable to_srgb(to);
    return to_srgb;
  }
  static const ConversionTable to_linear(to);
  return to_linear;
}

bool starts_flat_run(const Pixel* pixels) {
  return simd::is_all_zero(simd::load<Samples>(pixels) ^ pixels[0]);
}

void convert_row(Pixel* out, const Pixel* pixels, int width, const ConversionTable& table) {
  for (int x = 0; x < width; x += float_lanes) {
    if (starts_flat_run(pixels + x)) {
      simd::store(out + x, Samples{} + table.convert(pixels[x]));
      continue;
    }
    for (int lane = x; lane < std::min(width, x + float_lanes); ++lane) {
      out[lane] = table.convert(pixels[lane]);
    }
  }
}

}  // namespace

Tint converted(const Tint& tint, ColorInterpolation from, ColorInterpolation to) {
  if (from == to) {
    return tint;
  }
  return {convert_channel(tint.red, to), convert_channel(tint.green, to),
          convert_channel(tint.blue, to)};
}

FilterResult converted(const FilterResult& image, ColorInterpolation to, Task& task) {
  if (const TintedAlpha* tinted = image.tinted_alpha()) {
    return {TintedAlpha{tinted->alpha, converted(tinted->tint, image.space, to)}, to};
  }
  if (image.space == to) {
    return image;
  }
  const auto& pixels = std::get<Plane<Pixel>>(image.content);
  const ConversionTable& table = conversion_table(to);
  const auto make_kernel = [&] {
    return [&](Pixel* out, int y) { convert_row(out, pixels.row(y), pixels.box().width(), table); };
  };
  return {make_plane<Pixel>(pixels.box(), Effort::light, task, make_kernel), to};
}

}  // namespace panto::filter

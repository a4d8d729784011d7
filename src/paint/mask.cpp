#include "paint/mask.hpp"

#include <algorithm>
#include <array>

#include "base/simd.hpp"
#include "filter/color_space.hpp"
#include "paint/flat.hpp"

namespace panto::paint {
namespace {

// Those of feColorMatrix's luminanceToAlpha, in 65,536ths.
constexpr unsigned red_luminance = 13926;
constexpr unsigned green_luminance = 46885;
constexpr unsigned blue_luminance = 4725;
constexpr unsigned luminance_unit = 1 << 16;

template <class Function>
Plane<Alpha> map_to_alphas(const Plane<Pixel>& content, Task& task, Function function) {
  const PixelBox box = content.box();
  Plane<Alpha> alphas(box, task);
  simd::run([&] {
    for (int y = box.top; y < box.bottom; ++y) {
      std::transform(content.row(y), content.row(y) + box.width(), alphas.row(y), function);
    }
  });
  return alphas;
}

Plane<Alpha> linear_luminance(const Plane<Pixel>& content, Task& task) {
  std::array<float, 256> linear{};
  for (std::size_t level = 0; level < linear.size(); ++level) {
    const filter::Tint light =
        filter::converted({.red = static_cast<float>(level) / 255}, ColorInterpolation::srgb,
                          ColorInterpolation::linear_rgb);
    linear[level] = light.red / luminance_unit;
  }
  return map_to_alphas(content, task, [&](Pixel pixel) {
    const unsigned alpha = std::max(1U, alpha_of(pixel));
    const auto light = [&](unsigned level) {
      return linear[std::min(255U, (level * 255 + alpha / 2) / alpha)];
    };
    const float luminance = red_luminance * light(red_of(pixel)) +
                            green_luminance * light(green_of(pixel)) +
                            blue_luminance * light(blue_of(pixel));
    return to_level(luminance * alpha_of(pixel) / 255);
  });
}

}  // namespace

Plane<Alpha> mask_values(const Plane<Pixel>& content, const scene::Mask& mask, Task& task) {
  if (mask.type == MaskType::alpha) {
    return map_to_alphas(content, task, [](Pixel pixel) { return alpha_of(pixel); });
  }
  if (mask.interpolation == ColorInterpolation::linear_rgb) {
    return linear_luminance(content, task);
  }
  // Premultiplied channels already carry the alpha.
  return map_to_alphas(content, task, [](Pixel pixel) {
    return (red_luminance * red_of(pixel) + green_luminance * green_of(pixel) +
            blue_luminance * blue_of(pixel) + luminance_unit / 2) /
           luminance_unit;
  });
}

}  // namespace panto::paint

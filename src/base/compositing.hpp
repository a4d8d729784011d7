// How pixels meet, in the words that style, scene and filters all use.
#pragma once

#include <cstdint>

namespace panto {

/// Compositing and Blending Level 1, section 10.
enum class BlendMode : std::uint8_t {
  normal,
  multiply,
  screen,
  overlay,
  darken,
  lighten,
  color_dodge,
  color_burn,
  hard_light,
  soft_light,
  difference,
  exclusion,
  hue,
  saturation,
  color,
  luminosity,
  plus_lighter,
};

enum class ColorInterpolation : std::uint8_t { srgb, linear_rgb };

enum class MaskType : std::uint8_t { luminance, alpha };

enum class MaskComposite : std::uint8_t { add, subtract, intersect, exclude };

}  // namespace panto

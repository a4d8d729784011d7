#pragma once

#include <cstdint>

#include "panto/color.hpp"

namespace panto::pdf {

/// What becomes of colours. A soft mask takes the luminosity of what is painted in it, by other
/// weights than SVG's (11.5.3), so its content is painted in the greys that it stands for.
enum class Ink : std::uint8_t { color, luminance, white };

/// Leaves alpha as it is.
constexpr Color in_ink(const Color& color, Ink ink) {
  if (ink == Ink::color) {
    return color;
  }
  const float gray =
      ink == Ink::white ? 1 : 0.2125F * color.red + 0.7154F * color.green + 0.0721F * color.blue;
  return {gray, gray, gray, color.alpha};
}

}  // namespace panto::pdf

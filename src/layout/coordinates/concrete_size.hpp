#pragma once

#include <optional>

#include "panto/geometry.hpp"

namespace panto::layout {

/// What an image says of its own size (CSS Images Level 3, section 4.1).
struct NaturalDimensions {
  std::optional<double> width;
  std::optional<double> height;
  /// Width over height.
  std::optional<double> ratio;
};

/// CSS Images Level 3's default sizing algorithm (section 4.3.1).
Size concrete_size(const NaturalDimensions& natural, std::optional<double> width,
                   std::optional<double> height, Size fallback = {300, 150});

}  // namespace panto::layout

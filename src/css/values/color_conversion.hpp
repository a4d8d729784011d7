#pragma once

#include <array>

#include "css/values/color_space.hpp"

namespace panto::css {

using ColorVector = std::array<double, 3>;

/// The mathematics of CSS Color 4, section 19, for channels of which none is missing.
ColorVector convert_channels(const ColorVector& channels, ColorSpace from, ColorSpace to);

/// From 0 up to 360.
double normalize_hue(double degrees);

}  // namespace panto::css

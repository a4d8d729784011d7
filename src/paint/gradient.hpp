// Gradient pixels, worked out only where they are covered.
#pragma once

#include <vector>

#include "paint/canvas.hpp"
#include "paint/coverage.hpp"
#include "scene/paint.hpp"

namespace panto::paint {

void draw_gradient(const scene::Gradient& gradient, const Matrix& device_from_user, float opacity,
                   const Coverage& coverage, const Canvas& canvas);

/// Stops that give, when mixed in sRGB, what `stops` give when mixed in linear light.
std::vector<scene::GradientStop> linear_light_stops(const std::vector<scene::GradientStop>& stops);

/// For the formats that mix stops in sRGB alone.
inline std::vector<scene::GradientStop> srgb_stops(const scene::Gradient& gradient) {
  return gradient.interpolation == ColorInterpolation::srgb ? *gradient.stops
                                                            : linear_light_stops(*gradient.stops);
}

}  // namespace panto::paint

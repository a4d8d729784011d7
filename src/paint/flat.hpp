// Drawing one colour, and pictures that already lie on the device's grid.
#pragma once

#include "base/compositing.hpp"
#include "paint/canvas.hpp"
#include "paint/coverage.hpp"
#include "panto/color.hpp"

namespace panto::paint {

/// From 0 to 1, to the nearest of 255 levels.
Alpha to_level(float fraction);
Pixel to_pixel(const Color& color, float opacity = 1);

void draw_color(Pixel color, const Coverage& coverage, const Canvas& canvas);

/// The coverage lies within the layer's box.
void draw_layer(const Plane<Pixel>& layer, float opacity, const Coverage& coverage,
                const Canvas& canvas);
void blend_layer(const Plane<Pixel>& layer, BlendMode mode, const Canvas& canvas);

}  // namespace panto::paint

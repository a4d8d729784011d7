#pragma once

#include "filter/picture.hpp"

namespace panto::filter {

/// feBlend, for two pictures of one colour space.
Picture blend(const Picture& top, const Picture& bottom, BlendMode mode, const PixelBox& area,
              Task& task);

/// Blends a row of pixels onto another. It touches nothing past `width`.
void blend_row(Pixel* backdrop, const Pixel* source, int width, BlendMode mode);

}  // namespace panto::filter

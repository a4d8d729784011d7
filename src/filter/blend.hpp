#pragma once

#include <span>

#include "filter/picture.hpp"

namespace panto::filter {

/// feBlend, for two pictures of one colour space.
Picture blend(const Picture& top, const Picture& bottom, BlendMode mode, const PixelBox& area,
              Task& task);

/// Blends a row of pixels onto another. It touches nothing past the length of `backdrop`.
void blend_row(std::span<Pixel> backdrop, const Pixel* source, BlendMode mode);

}  // namespace panto::filter

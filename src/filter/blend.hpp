#pragma once

#include <span>

#include "base/bitmap.hpp"
#include "base/compositing.hpp"

namespace panto::filter {

/// Blends a row of pixels onto another. It touches nothing past the length of `backdrop`.
void blend_row(std::span<Pixel> backdrop, const Pixel* source, BlendMode mode);

}  // namespace panto::filter

#pragma once

#include "paint/canvas.hpp"
#include "scene/effects.hpp"

namespace panto::paint {

/// What a mask lets through, given its painted content (CSS Masking Level 1, section 7.10.1).
Plane<Alpha> mask_values(const Plane<Pixel>& content, const scene::Mask& mask, Task& task);

}  // namespace panto::paint

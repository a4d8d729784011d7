// Primitives that change each pixel's colour by itself.
#pragma once

#include "filter/picture.hpp"
#include "scene/filter.hpp"

namespace panto::filter {

/// Whether the result depends on more than the input's alpha.
bool reads_color(const scene::fe::ColorMatrix& matrix);
bool alpha_reads_color(const scene::fe::ColorMatrix& matrix);

/// Whether a transparent pixel becomes visible.
bool fills_transparency(const scene::fe::ColorMatrix& matrix);
bool fills_transparency(const scene::fe::ComponentTransfer& transfer);

Picture recolor(const Picture& input, const scene::fe::ColorMatrix& matrix, const PixelBox& area,
                Task& task);
Picture recolor(const Picture& input, const scene::fe::ComponentTransfer& transfer,
                const PixelBox& area, Task& task);

}  // namespace panto::filter

#pragma once

#include "filter/plane.hpp"
#include "scene/filter.hpp"

namespace panto::filter {

/// Further octaves together change no pixel by a level.
inline constexpr int max_octaves = 9;

/// feTurbulence. `tile` is what `stitch` makes seamless, in the node's space.
Plane<Pixel> turbulence(const scene::fe::Turbulence& noise, const Box& tile,
                        const Matrix& grid_from_node, const PixelBox& area, Task& task);

}  // namespace panto::filter

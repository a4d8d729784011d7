#pragma once

#include "filter/picture.hpp"
#include "scene/filter.hpp"

namespace panto::filter {

/// The heights that are lit.
struct Surface {
  Plane<Alpha> heights;
  /// Slopes at the edges of this box are taken from the inside alone.
  PixelBox edges;
};

/// feDiffuseLighting and feSpecularLighting, with the light's positions and the surface's scale in
/// pixels. `area` lies within the surface's edges.
Picture illuminate(const Surface& surface, const scene::fe::Lighting& lighting,
                   ColorInterpolation space, const PixelBox& area, Task& task);

}  // namespace panto::filter

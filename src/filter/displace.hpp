#pragma once

#include "filter/area.hpp"
#include "filter/picture.hpp"
#include "scene/filter.hpp"

namespace panto::filter {

/// The farthest that a pixel moves. Here and below, the map's scale is in pixels.
PixelSize farthest_displacement(const scene::fe::DisplacementMap& displacement);

/// feDisplacementMap. The result is in the colour space of `input`.
Picture displace(const Picture& input, const Picture& map,
                 const scene::fe::DisplacementMap& displacement, const PixelBox& area, Task& task);

}  // namespace panto::filter

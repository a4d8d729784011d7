#pragma once

#include "filter/area.hpp"
#include "filter/picture.hpp"
#include "scene/filter.hpp"

namespace panto::filter {

/// The pixels that can be visible after feMorphology on a picture within `input`.
PixelBox morphology_reach(const PixelBox& input, scene::fe::Extreme extreme, PixelSize radius);

/// feMorphology, at a cost that does not depend on the radius.
Picture morphology(const Picture& input, scene::fe::Extreme extreme, PixelSize radius,
                   const PixelBox& area, Task& task);

}  // namespace panto::filter

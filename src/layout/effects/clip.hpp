// `clip-path` and `clip` (CSS Masking, sections 5 and 6, and appendix A).
#pragma once

#include <vector>

#include "layout/core/box_areas.hpp"
#include "layout/resources/resources.hpp"

namespace panto::layout {

/// In the element's user space. `areas` is null but for a CSS box.
std::vector<scene::Clip> clips_of(Resources& resources, const StyledElement& styled,
                                  const BoundingBoxes& boxes, const BoxAreas* areas);

}  // namespace panto::layout

// `mask` and its longhands (CSS Masking, sections 7 and 9).
#pragma once

#include <vector>

#include "layout/core/box_areas.hpp"
#include "layout/resources/resources.hpp"

namespace panto::layout {

/// Whether any layer may be an image rather than a `mask` element.
bool has_image_mask(const style::ComputedStyle& style);

/// In the element's user space. `areas` is null but for a CSS box.
std::vector<scene::Mask> masks_of(Resources& resources, const StyledElement& styled,
                                  const BoundingBoxes& boxes, const BoxAreas* areas);

}  // namespace panto::layout

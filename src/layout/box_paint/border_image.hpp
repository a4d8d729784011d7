// `border-image` (CSS Backgrounds and Borders Level 3, section 5).
#pragma once

#include "layout/box_paint/rounded_box.hpp"
#include "layout/resources/resources.hpp"

namespace panto::layout {

/// False where there is no image to be had, so that the border's styles apply.
bool paint_border_image(Resources& resources, const StyledElement& styled, const BoxAreas& areas,
                        Nodes& nodes);

}  // namespace panto::layout

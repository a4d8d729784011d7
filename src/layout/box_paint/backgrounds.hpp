// Backgrounds and box shadows (CSS Backgrounds and Borders Level 3, sections 2 and 6).
#pragma once

#include "layout/box_paint/rounded_box.hpp"
#include "layout/formatting/fragment.hpp"
#include "layout/resources/resources.hpp"

namespace panto::layout {

/// With the shadows, outer and inner. `shape` is the outer edge of the border.
void paint_background(Resources& resources, const BoxFragment& fragment, const RoundedBox& shape,
                      Nodes& nodes);

}  // namespace panto::layout

#pragma once

#include "layout/box_paint/backgrounds.hpp"

namespace panto::layout::html {

/// The borders of a fragment whose corner is at `origin` (CSS Backgrounds and Borders Level 3,
/// section 3).
void paint_borders(const Fragment& fragment, Point origin, Nodes& nodes);

}  // namespace panto::layout::html

#pragma once

#include "layout/html/box_painting.hpp"

namespace panto::layout::html {

/// The borders of a piece whose corner is at `origin` (CSS Backgrounds and Borders Level 3,
/// section 3).
void paint_borders(const Piece& piece, Point origin, Nodes& nodes);

}  // namespace panto::layout::html

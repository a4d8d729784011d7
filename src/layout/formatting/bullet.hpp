// List markers that are shapes.
#pragma once

#include "geometry/path.hpp"
#include "layout/formatting/fragment.hpp"

namespace panto::layout {

/// The square around the shape of a bullet whose fragment lies at `area`.
Box bullet_square(const CssBox& box, const Box& area);
/// The outline to fill in that square.
Path bullet_path(const CssBox& box, const Box& square);

}  // namespace panto::layout

// List markers that are shapes.
#pragma once

#include "layout/formatting/fragment.hpp"

namespace panto::layout {

/// The square around the shape of a bullet whose fragment lies at `area`.
Box bullet_square(const CssBox& box, const Box& area);

}  // namespace panto::layout

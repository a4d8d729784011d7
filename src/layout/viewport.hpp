// Elements that set up a viewport: `svg` and `symbol` (SVG 2, chapter 8).
#pragma once

#include "layout/picture.hpp"

namespace panto::layout {

/// What an outermost `svg` says of its size.
NaturalDimensions natural_dimensions(Context& context, const Styled& svg);

/// The children of an outermost `svg` whose box, at the origin, has this size. The element's own
/// transform and effects are the caller's.
Content lay_out_outer_svg(Context& context, const Styled& svg, Size size);

}  // namespace panto::layout

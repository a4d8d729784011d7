// HTML inside `foreignObject`; docs/html.md says how much of it.
#pragma once

#include "layout/coordinates/box_placement.hpp"
#include "layout/resources/resources.hpp"
#include "layout/shaped_text/color_glyphs.hpp"

namespace panto::layout {

/// The element's HTML in its user space, cut to its box as `overflow` says.
Content lay_out_foreign_object(Resources& resources, ColorGlyphCache& color_glyphs,
                               const StyledElement& styled);

/// Where the boxes of the elements within it lie.
BoxPlacements place_boxes(Resources& resources, const StyledElement& styled);

}  // namespace panto::layout

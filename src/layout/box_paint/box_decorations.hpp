// What a box paints below its content.
#pragma once

#include "layout/core/box_areas.hpp"
#include "layout/formatting/fragment.hpp"
#include "layout/resources/resources.hpp"
#include "layout/shaped_text/color_glyphs.hpp"

namespace panto::layout {

/// Its shadows, its background, and its border unless that is shared within a table.
void paint_box_decorations(Resources& resources, ColorGlyphCache& color_glyphs,
                           const BoxFragment& fragment, Point origin, Nodes& nodes);

/// The same for a document's root, whose background colour is the canvas's.
void paint_root_decorations(Resources& resources, const StyledElement& root, const BoxAreas& areas,
                            Nodes& nodes);

}  // namespace panto::layout

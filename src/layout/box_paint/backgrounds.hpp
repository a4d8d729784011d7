// Backgrounds (CSS Backgrounds and Borders Level 3, section 2).
#pragma once

#include "layout/core/box_areas.hpp"
#include "layout/formatting/fragment.hpp"
#include "layout/resources/resources.hpp"
#include "layout/shaped_text/color_glyphs.hpp"

namespace panto::layout {

bool has_background(const style::ComputedStyle& style);

/// Its colour and images, over `areas`. Null where it has neither.
scene::NodePtr paint_background(Resources& resources, ColorGlyphCache& color_glyphs,
                                const BoxFragment& fragment, Point origin, const BoxAreas& areas);

}  // namespace panto::layout

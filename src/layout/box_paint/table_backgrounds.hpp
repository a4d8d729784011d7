// The backgrounds of rows, columns and their groups show only in their cells (CSS 2, section
// 17.5.1).
#pragma once

#include "layout/core/nodes.hpp"
#include "layout/formatting/fragment.hpp"
#include "layout/resources/resources.hpp"
#include "layout/shaped_text/color_glyphs.hpp"

namespace panto::layout {

/// For a row or a row group.
scene::NodePtr paint_row_background(Resources& resources, ColorGlyphCache& color_glyphs,
                                    const BoxFragment& row, Point origin);

void paint_column_backgrounds(Resources& resources, ColorGlyphCache& color_glyphs,
                              const BoxFragment& table, Point origin, Nodes& nodes);

}  // namespace panto::layout

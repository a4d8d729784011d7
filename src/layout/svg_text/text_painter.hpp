#pragma once

#include "layout/resources/resources.hpp"
#include "layout/shaped_text/color_glyphs.hpp"
#include "layout/svg_text/text_line.hpp"

namespace panto::layout {

/// The nodes and the boxes of one part of a text whose clusters have been placed.
Content paint_text(Resources& resources, ColorGlyphCache& color_glyphs, const TextContent& content,
                   const TextLine& line, std::size_t part_index);

}  // namespace panto::layout

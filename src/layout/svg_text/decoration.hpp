// Underlines, overlines and lines through SVG text (CSS Text Decoration Level 4).
#pragma once

#include "geometry/path.hpp"
#include "layout/shaped_text/skip_ink.hpp"
#include "layout/svg_text/text_content.hpp"

namespace panto::layout {

/// For a line that `decorating` asks for within the element `text`.
DecorationBand decoration_band(style::DecorationLine line, const TextContentElement& decorating,
                               const StyledElement& text);

/// The shape to fill for a line that runs from x = 0 to `length`, with the baseline at y = 0.
Path decoration_outline(style::DecorationLine line, style::DecorationStyle pattern,
                        DecorationBand band, double length);

}  // namespace panto::layout

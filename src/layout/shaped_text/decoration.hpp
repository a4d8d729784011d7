// Underlines, overlines and lines through text (CSS Text Decoration Level 4). For SVG and HTML text
// alike.
#pragma once

#include "geometry/path.hpp"
#include "style/properties/computed_style.hpp"
#include "text/font.hpp"

namespace panto::layout {

/// Where a line lies, measured downwards from the alphabetic baseline.
struct DecorationBand {
  double top = 0;
  double thickness = 0;
};

/// As the font proposes, unless the style gives a thickness or an offset. The style and the
/// metrics, which are in pixels, are those of the element that asks for the line.
DecorationBand decoration_band(style::DecorationLine line, const style::ComputedStyle& style,
                               const text::FontMetrics& metrics);

/// The shape to fill for a line that runs from x = 0 to `length`, with the baseline at y = 0.
Path decoration_outline(style::DecorationLine line, style::DecorationStyle pattern,
                        DecorationBand band, double length);

}  // namespace panto::layout

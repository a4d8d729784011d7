// Inline formatting: breaking a paragraph into lines and aligning them (CSS Text Level 3).
#pragma once

#include "layout/html/css_box.hpp"

namespace panto::layout::html {

WidthRange paragraph_widths(Context& context, const CssBox& block);

/// Fills the piece of a block that holds a paragraph, and gives the height of its lines.
double lay_out_lines(Context& context, Piece& block, const ContainingBlock& inside);

}  // namespace panto::layout::html

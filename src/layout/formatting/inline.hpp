// Inline formatting: breaking a paragraph into lines and aligning them (CSS Text Level 3).
#pragma once

#include "layout/box_tree/css_box.hpp"

namespace panto::layout::html {

IntrinsicSizes inline_content_widths(Context& context, const CssBox& block);

/// Fills the fragment of a block that holds a paragraph, and gives the height of its lines.
double lay_out_lines(Context& context, Fragment& block, const ContainingBlock& inside);

}  // namespace panto::layout::html

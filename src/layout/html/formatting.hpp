// Measuring and laying out a box of any kind.
#pragma once

#include "layout/html/css_box.hpp"

namespace panto::layout::html {

/// Of the content box, whatever the box's own style says of its width.
WidthRange content_widths(Context& context, const CssBox& box);

PiecePtr lay_out(Context& context, const CssBox& box, const Constraints& constraints);
/// No wider than its content needs, as an inline block is.
PiecePtr lay_out_to_fit(Context& context, const CssBox& box, const ContainingBlock& container);

/// A piece with the box's width, borders and padding, and nothing in it yet.
Piece start_piece(const CssBox& box, const Constraints& constraints);
/// Marks where an absolutely positioned box would have been.
PiecePtr placeholder_for(const CssBox& box);

}  // namespace panto::layout::html

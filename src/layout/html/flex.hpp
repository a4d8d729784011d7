// CSS Flexible Box Layout Level 1, section 9.
#pragma once

#include "layout/html/css_box.hpp"

namespace panto::layout::html {

WidthRange flex_content_widths(Context& context, const CssBox& box);
Piece lay_out_flex(Context& context, const CssBox& box, const Constraints& constraints);

}  // namespace panto::layout::html

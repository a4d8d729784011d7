// Table layout (CSS Table Level 3, section 3).
#pragma once

#include "layout/html/css_box.hpp"

namespace panto::layout::html {

WidthRange table_content_widths(Context& context, const CssBox& table);
Piece lay_out_table(Context& context, const CssBox& table, const Constraints& constraints);

}  // namespace panto::layout::html

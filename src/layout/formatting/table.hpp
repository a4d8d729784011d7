// Table layout (CSS Table Level 3, section 3).
#pragma once

#include "layout/box_tree/css_box.hpp"

namespace panto::layout::html {

IntrinsicSizes table_content_widths(Context& context, const CssBox& table);
Fragment lay_out_table(Context& context, const CssBox& table, const ConstraintSpace& constraints);

}  // namespace panto::layout::html

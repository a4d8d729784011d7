// Block containers (CSS 2, sections 8.3.1, 9.4.1, 10.3.3 and 10.6.3).
#pragma once

#include "layout/box_tree/css_box.hpp"

namespace panto::layout::html {

IntrinsicSizes block_content_widths(Context& context, const CssBox& box);
Fragment lay_out_block(Context& context, const CssBox& box, const ConstraintSpace& constraints);

}  // namespace panto::layout::html

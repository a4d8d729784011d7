// CSS Flexible Box Layout Level 1, section 9.
#pragma once

#include "layout/box_tree/css_box.hpp"

namespace panto::layout::html {

IntrinsicSizes flex_content_widths(Context& context, const CssBox& box);
Fragment lay_out_flex(Context& context, const CssBox& box, const ConstraintSpace& constraints);

}  // namespace panto::layout::html

// Measuring and laying out a box of any kind.
#pragma once

#include "layout/box_tree/css_box.hpp"

namespace panto::layout::html {

/// Of the content box, whatever the box's own style says of its width.
IntrinsicSizes content_widths(Context& context, const CssBox& box);

FragmentPtr lay_out(Context& context, const CssBox& box, const ConstraintSpace& constraints);
/// No wider than its content needs, as an inline block is.
FragmentPtr lay_out_to_fit(Context& context, const CssBox& box, const ContainingBlock& container);

/// A fragment with the box's width, borders and padding, and nothing in it yet.
Fragment start_fragment(const CssBox& box, const ConstraintSpace& constraints);
/// Marks where an absolutely positioned box would have been.
FragmentPtr placeholder_for(const CssBox& box);

}  // namespace panto::layout::html

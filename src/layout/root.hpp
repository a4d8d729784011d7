// A document's root: an `svg` element that is a CSS box.
#pragma once

#include <string_view>

#include "layout/context.hpp"

namespace panto::layout {

/// `size` is that of its box, which the scope then holds as the viewport.
Styled style_root(Context& context, const dom::Element& svg, Size size);

/// The root's box serves as every geometry box that its transform and effects can name.
Boxes root_boxes(const Styled& root);

/// In host space, with its transform, effects and background images but not its background colour.
/// `fragment` is as for `outer_viewport`.
scene::NodePtr lay_out_root(Context& context, const Styled& root, std::string_view fragment = {});

}  // namespace panto::layout

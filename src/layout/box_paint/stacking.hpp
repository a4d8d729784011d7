// From fragments to scene nodes, in the painting order of CSS 2, appendix E.
#pragma once

#include "layout/box_tree/css_box.hpp"

namespace panto::layout::html {

/// The fragment of a `foreignObject`, with its corner at `origin`. The element's own transform and
/// effects are the caller's.
scene::NodePtr paint_root(Context& context, const Fragment& root, Point origin);

}  // namespace panto::layout::html

// From pieces to scene nodes, in the painting order of CSS 2, appendix E.
#pragma once

#include "layout/html/css_box.hpp"

namespace panto::layout::html {

/// The piece of a `foreignObject`, with its corner at `origin`. The element's own transform and
/// effects are the caller's.
scene::NodePtr paint_root(Context& context, const Piece& root, Point origin);

}  // namespace panto::layout::html

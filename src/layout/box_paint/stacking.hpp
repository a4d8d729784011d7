// From fragments to scene nodes, in the painting order of CSS 2, appendix E.
#pragma once

#include "layout/formatting/fragment.hpp"
#include "layout/resources/resources.hpp"
#include "layout/shaped_text/color_glyphs.hpp"

namespace panto::layout {

/// The positioned tree of a `foreignObject`, with its corner at `origin`. The element's own
/// transform and effects are the caller's.
scene::NodePtr paint_fragments(Resources& resources, ColorGlyphCache& color_glyphs,
                               const BoxFragment& root, Point origin);

}  // namespace panto::layout

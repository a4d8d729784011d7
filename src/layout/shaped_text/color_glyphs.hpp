#pragma once

#include "layout/core/context.hpp"
#include "text/color_glyph.hpp"

namespace panto::layout {

/// The picture of a colour glyph, for a parent whose space is in ems. Null where it paints nothing.
scene::NodePtr color_glyph_node(Context& context, const text::ColorGlyph& glyph, Color text_color,
                                Position where);

}  // namespace panto::layout

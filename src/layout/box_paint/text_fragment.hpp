#pragma once

#include "layout/formatting/fragment.hpp"
#include "layout/shaped_text/color_glyphs.hpp"

namespace panto::layout {

/// A run of text with its shadows and decorations. `pen` is the start of its baseline.
scene::NodePtr paint_text_fragment(const TextFragment& run, Point pen,
                                   ColorGlyphCache& color_glyphs, Budget& budget);

/// The same without shadows and in opaque black, for `background-clip: text`.
scene::NodePtr paint_text_silhouette(const TextFragment& run, Point pen,
                                     ColorGlyphCache& color_glyphs, Budget& budget);

}  // namespace panto::layout

// Gaps in underlines around descenders (CSS Text Decoration Level 4, section 2.10.4).
#pragma once

#include <span>
#include <vector>

#include "layout/shaped_text/glyph_nodes.hpp"

namespace panto::layout {

/// The parts of `line` that keep clear of the glyphs, from left to right.
std::vector<Box> parts_clear_of_ink(const Box& line, std::span<const PlacedGlyph> glyphs);

}  // namespace panto::layout

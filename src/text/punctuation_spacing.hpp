// Full-width punctuation is half blank, and two blanks together are one too many (CSS Text Level 4,
// section 8.5.1).
#pragma once

#include <span>
#include <string_view>

#include "text/shaping.hpp"

namespace panto::text {

/// `glyphs` share a font and run from left to right; their clusters are indices into `text`. As in
/// Chromium, nothing is taken from a font that has no half-width forms of its own.
void collapse_punctuation_spacing(std::u32string_view text, std::span<ShapedGlyph> glyphs);

}  // namespace panto::text

// Emphasis marks (CSS Text Decoration Level 3, section 3).
#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "layout/shaped_text/glyph_nodes.hpp"
#include "layout/shaped_text/text_style.hpp"

namespace panto::layout {

/// The marks are half the size of the text, and stand just outside its em box.
struct EmphasisBand {
  /// These two are measured downwards from the text's baseline.
  double top = 0;
  double bottom = 0;
};

/// Nothing for a style without marks.
std::optional<EmphasisBand> emphasis_band(const style::ComputedStyle& style, const TextStyle& font);

/// A mark for each cluster that takes one. The glyphs run from left to right, starting at `pen`,
/// and their clusters are indices into `characters`.
std::vector<PlacedGlyph> place_emphasis_marks(const StyledElement& owner, const TextStyle& font,
                                              std::span<const text::ShapedGlyph> glyphs,
                                              std::u32string_view characters, Point pen);

}  // namespace panto::layout

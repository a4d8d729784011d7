// Glyphs as nodes that also say what text they show, for scenes that become vector files.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "layout/shaped_text/glyph_nodes.hpp"

namespace panto::layout {

/// Where a placed glyph came from.
struct GlyphSource {
  const text::ShapedGlyph* shaped = nullptr;
  /// Those of its cluster, if it is the cluster's first glyph.
  std::u32string_view characters;
};

/// For glyphs whose clusters are indices into `characters`, and which show all of them.
std::vector<GlyphSource> sources_of(std::span<const text::ShapedGlyph> glyphs,
                                    std::u32string_view characters);

/// Some text of one element and one style.
struct SourcedText {
  const StyledElement& owner;
  const text::ShapingStyle& shaping;
  std::span<const PlacedGlyph> glyphs;
  /// One for each glyph.
  std::span<const GlyphSource> sources;
};

/// Paints what `append_glyph_nodes` does, as one annotated group for each scene::GlyphRun.
void append_glyph_runs(const SourcedText& text, const TextPaint& paint,
                       ColorGlyphCache& color_glyphs, Nodes& nodes);

}  // namespace panto::layout

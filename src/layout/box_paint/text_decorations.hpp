// The lines under, over and through HTML text, which Chromium puts on whole pixels.
#pragma once

#include <span>

#include "layout/box_tree/css_box.hpp"
#include "layout/shaped_text/glyph_nodes.hpp"

namespace panto::layout {

/// A run of text on one baseline.
struct DecoratedRun {
  const style::ComputedStyle& style;
  std::span<const PlacedGlyph> glyphs;
  Point pen;
  double width = 0;
};

/// One of the lines that `decorating` asks for. Null for a transparent colour.
scene::NodePtr paint_decoration_line(const DecoratedRun& run, style::DecorationLine line,
                                     const CssBox& decorating, const Color& color, Budget& budget);

Color decoration_color(const style::ComputedStyle& decorating);

}  // namespace panto::layout

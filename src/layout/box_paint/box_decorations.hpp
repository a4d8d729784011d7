// What a box paints around its content.
#pragma once

#include "layout/box_paint/inline_slices.hpp"
#include "layout/core/box_areas.hpp"
#include "layout/formatting/fragment.hpp"
#include "layout/resources/resources.hpp"
#include "layout/shaped_text/color_glyphs.hpp"

namespace panto::layout {

/// For the fragments below one root. Each `origin` is the corner of a border box.
class BoxDecorator {
 public:
  BoxDecorator(Resources& resources, ColorGlyphCache& color_glyphs, const BoxFragment& root)
      : resources_(resources), color_glyphs_(color_glyphs), slices_(root) {}

  /// Its shadows, its background, and its border unless that is shared within a table.
  void paint_below(const BoxFragment& fragment, Point origin, Nodes& nodes);

  /// Null for none.
  scene::NodePtr outline(const BoxFragment& fragment, Point origin) const;

 private:
  void paint_whole(const BoxFragment& fragment, Point origin, const BoxAreas& areas, Nodes& nodes);

  Resources& resources_;
  ColorGlyphCache& color_glyphs_;
  InlineSlices slices_;
};

/// What lies below the content of a document's root, whose background colour is the canvas's.
void paint_root_decorations(Resources& resources, const StyledElement& root, const BoxAreas& areas,
                            Nodes& nodes);

}  // namespace panto::layout

// The `text` element with all that is inside it (SVG 2, chapter 11).
#pragma once

#include "layout/resources/resources.hpp"
#include "layout/shaped_text/color_glyphs.hpp"
#include "layout/svg_text/text_path.hpp"

namespace panto::layout {

class SvgTextLayout {
 public:
  SvgTextLayout(Resources& resources, ColorGlyphCache& color_glyphs)
      : resources_(resources), color_glyphs_(color_glyphs) {}

  /// What `element` draws, which is `text` itself or lies in it. Empty if it is not rendered.
  Content lay_out(const StyledElement& text, const dom::Element& element);

 private:
  Resources& resources_;
  ColorGlyphCache& color_glyphs_;
  TextPathCache paths_;
};

}  // namespace panto::layout

// Glyphs that grow to cover something (MathML Core, section 5.3).
#pragma once

#include <optional>

#include "layout/formatting/math/math_box.hpp"
#include "text/math_table.hpp"

namespace panto::layout {

class StretchyGlyph {
 public:
  /// In the fonts of `box`. Nothing if they do not draw the character with one glyph.
  static std::optional<StretchyGlyph> of(Budget& budget, const CssBox& box, char32_t character);

  /// See text::size_variant and text::stretch_glyph. Sizes are in pixels.
  MathBox variant_for(text::StretchAxis axis, double size) const;
  MathBox stretched_to(text::StretchAxis axis, double size) const;

 private:
  StretchyGlyph(Budget& budget, const CssBox& box, char32_t character,
                const text::ShapedGlyph& glyph)
      : budget_(budget), box_(box), character_(character), glyph_(glyph) {}

  MathBox box_of(const text::GlyphAssembly& assembly) const;

  Budget& budget_;
  const CssBox& box_;
  char32_t character_;
  text::ShapedGlyph glyph_;
};

}  // namespace panto::layout

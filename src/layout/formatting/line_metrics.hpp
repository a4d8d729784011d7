// How far text and inline boxes reach from their baselines (CSS 2, section 10.8). Font metrics are
// rounded to whole pixels as in Chromium, which measured the labels in most files.
#pragma once

#include <algorithm>
#include <span>

#include "layout/box_tree/css_box.hpp"

namespace panto::layout {

/// Above and below a baseline (CSS Inline Layout Level 3, section 4.3).
struct LayoutBounds {
  double ascent = 0;
  double descent = 0;

  double height() const { return ascent + descent; }
  LayoutBounds lowered(double distance) const { return {ascent - distance, descent + distance}; }
};

inline LayoutBounds united(const LayoutBounds& one, const LayoutBounds& other) {
  return {std::max(one.ascent, other.ascent), std::max(one.descent, other.descent)};
}

/// Whether its text is aligned by its middle (CSS Writing Modes Level 4, section 4.2).
bool has_central_baseline(const CssBox& box);

/// The font's ascent and descent.
LayoutBounds alphabetic_content_area(const CssBox& box);
/// The same from the box's own baseline. It is what an inline box's background covers.
LayoutBounds content_area(const CssBox& box);
/// With the leading that `line-height` adds.
LayoutBounds strut_bounds(const CssBox& box);
/// The same with any emphasis marks, and under `line-height: normal` also that of the fonts which
/// the glyphs came from.
LayoutBounds text_bounds(const CssBox& box, std::span<const text::ShapedGlyph> glyphs);

/// How far `vertical-align` puts the baseline of `box`, whose own are `bounds`, below that of
/// `parent`. It is zero for `top` and `bottom`, which refer to the line.
double baseline_drop(const CssBox& box, const LayoutBounds& bounds, const CssBox& parent);

}  // namespace panto::layout

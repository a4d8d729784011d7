// How far text and inline boxes reach from their baselines (CSS 2, section 10.8). Font metrics are
// rounded to whole pixels as in Chromium, which measured the labels in most files.
#pragma once

#include <algorithm>
#include <span>

#include "layout/box_tree/css_box.hpp"

namespace panto::layout::html {

struct LayoutBounds {
  double above = 0;
  double below = 0;

  double height() const { return above + below; }
  LayoutBounds lowered(double distance) const { return {above - distance, below + distance}; }
};

inline LayoutBounds united(const LayoutBounds& one, const LayoutBounds& other) {
  return {std::max(one.above, other.above), std::max(one.below, other.below)};
}

/// The font's ascent and descent, which an inline box's background covers.
LayoutBounds content_area(Context& context, const CssBox& box);
/// With the leading that `line-height` adds.
LayoutBounds strut_bounds(Context& context, const CssBox& box);
/// The same, and under `line-height: normal` also that of the fonts which the glyphs came from.
LayoutBounds text_bounds(Context& context, const CssBox& box,
                         std::span<const text::ShapedGlyph> glyphs);

/// How far `vertical-align` puts the baseline of `box`, whose own reach is `reach`, below that of
/// `parent`. It is zero for `top` and `bottom`, which refer to the line.
double baseline_drop(Context& context, const CssBox& box, const LayoutBounds& reach,
                     const CssBox& parent);

}  // namespace panto::layout::html

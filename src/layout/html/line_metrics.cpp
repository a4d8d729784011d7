#include "layout/html/line_metrics.hpp"

#include <cmath>

#include "layout/html/sizing.hpp"

namespace panto::layout::html {
namespace {

Reach rounded_reach(const text::FontMetrics& metrics) {
  return {std::round(metrics.ascent), std::round(metrics.descent)};
}

Reach with_line_height(const Reach& reach, double line_height) {
  const double above = reach.above + std::floor((line_height - reach.height()) / 2);
  return {above, line_height - above};
}

Reach normal_reach(const text::FontMetrics& metrics) {
  const Reach reach = rounded_reach(metrics);
  return with_line_height(reach, reach.height() + std::round(metrics.line_gap));
}

}  // namespace

Reach glyph_reach(Context& context, const CssBox& box) {
  return rounded_reach(text_style(context, box).metrics);
}

Reach strut_reach(Context& context, const CssBox& box) {
  const style::ComputedStyle& style = box.style();
  if (!style.line_height()) {
    return normal_reach(text_style(context, box).metrics);
  }
  const double pixels = style.line_height()->resolve(style.font_size().pixels());
  const double units = std::floor(resolve(style::Length::from_pixels(pixels), 0) / fit_tolerance);
  return with_line_height(glyph_reach(context, box), units * fit_tolerance);
}

Reach text_reach(Context& context, const CssBox& box, std::span<const text::ShapedGlyph> glyphs) {
  Reach reach = strut_reach(context, box);
  if (!box.style().line_height()) {
    const text::Font* last = nullptr;
    for (const text::ShapedGlyph& glyph : glyphs) {
      if (glyph.font != last) {
        last = glyph.font;
        reach = united(reach, normal_reach(scaled(glyph.font->metrics(), glyph.size)));
      }
    }
  }
  return reach;
}

double baseline_drop(Context& context, const CssBox& box, const Reach& reach,
                     const CssBox& parent) {
  using enum style::VerticalAlignKeyword;
  const style::VerticalAlign& align = box.style().vertical_align();
  if (align) {
    return -resolve(*align, align->has_percentage() ? strut_reach(context, box).height() : 0);
  }
  const double font_size = parent.style().font_size().pixels();
  switch (align.keyword) {
    case sub:
      return font_size / 5 + 1;
    case super:
      return -(font_size / 3 + 1);
    case text_top:
      return reach.above - glyph_reach(context, parent).above;
    case text_bottom:
      return glyph_reach(context, parent).below - reach.below;
    case middle:
      return (reach.above - reach.below - text_style(context, parent).metrics.x_height) / 2;
    default:
      return 0;
  }
}

}  // namespace panto::layout::html

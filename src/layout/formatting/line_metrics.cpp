#include "layout/formatting/line_metrics.hpp"

#include <cmath>

#include "layout/formatting/sizing.hpp"

namespace panto::layout::html {
namespace {

LayoutBounds rounded_bounds(const text::FontMetrics& metrics) {
  return {std::round(metrics.ascent), std::round(metrics.descent)};
}

LayoutBounds with_line_height(const LayoutBounds& reach, double line_height) {
  const double above = reach.above + std::floor((line_height - reach.height()) / 2);
  return {above, line_height - above};
}

LayoutBounds normal_bounds(const text::FontMetrics& metrics) {
  const LayoutBounds reach = rounded_bounds(metrics);
  return with_line_height(reach, reach.height() + std::round(metrics.line_gap));
}

}  // namespace

LayoutBounds content_area(Context& context, const CssBox& box) {
  return rounded_bounds(text_style(context, box).metrics);
}

LayoutBounds strut_bounds(Context& context, const CssBox& box) {
  const style::ComputedStyle& style = box.style();
  if (!style.line_height()) {
    return normal_bounds(text_style(context, box).metrics);
  }
  const double pixels = style.line_height()->resolve(style.font_size().pixels());
  const double units = std::floor(resolve(style::Length::from_pixels(pixels), 0) / fit_tolerance);
  return with_line_height(content_area(context, box), units * fit_tolerance);
}

LayoutBounds text_bounds(Context& context, const CssBox& box,
                         std::span<const text::ShapedGlyph> glyphs) {
  LayoutBounds reach = strut_bounds(context, box);
  if (!box.style().line_height()) {
    const text::Font* last = nullptr;
    for (const text::ShapedGlyph& glyph : glyphs) {
      if (glyph.font != last) {
        last = glyph.font;
        reach = united(reach, normal_bounds(scaled(glyph.font->metrics(), glyph.size)));
      }
    }
  }
  return reach;
}

double baseline_drop(Context& context, const CssBox& box, const LayoutBounds& reach,
                     const CssBox& parent) {
  using enum style::VerticalAlignKeyword;
  const style::VerticalAlign& align = box.style().vertical_align();
  if (align) {
    return -resolve(*align, align->has_percentage() ? strut_bounds(context, box).height() : 0);
  }
  const double font_size = parent.style().font_size().pixels();
  switch (align.keyword) {
    case sub:
      return font_size / 5 + 1;
    case super:
      return -(font_size / 3 + 1);
    case text_top:
      return reach.above - content_area(context, parent).above;
    case text_bottom:
      return content_area(context, parent).below - reach.below;
    case middle:
      return (reach.above - reach.below - text_style(context, parent).metrics.x_height) / 2;
    default:
      return 0;
  }
}

}  // namespace panto::layout::html

#include "layout/formatting/line_metrics.hpp"

#include <cmath>

#include "layout/formatting/sizing.hpp"
#include "layout/shaped_text/emphasis.hpp"

namespace panto::layout {
namespace {

LayoutBounds rounded_bounds(const text::FontMetrics& metrics) {
  return {std::round(metrics.ascent), std::round(metrics.descent)};
}

LayoutBounds with_line_height(const LayoutBounds& bounds, double line_height) {
  const double above = bounds.ascent + std::floor((line_height - bounds.height()) / 2);
  return {above, line_height - above};
}

LayoutBounds normal_bounds(const text::FontMetrics& metrics) {
  const LayoutBounds bounds = rounded_bounds(metrics);
  return with_line_height(bounds, bounds.height() + std::round(metrics.line_gap));
}

LayoutBounds from_own_baseline(const CssBox& box, const LayoutBounds& alphabetic) {
  const double half = std::floor(alphabetic.height() / 2);
  return has_central_baseline(box) ? LayoutBounds{alphabetic.height() - half, half} : alphabetic;
}

}  // namespace

bool has_central_baseline(const CssBox& box) {
  return box.is_vertical() && vertical_orientation_of(box.style()) != text::Orientation::horizontal;
}

LayoutBounds alphabetic_content_area(const CssBox& box) {
  return rounded_bounds(box.text_style().metrics);
}

LayoutBounds content_area(const CssBox& box) {
  return from_own_baseline(box, alphabetic_content_area(box));
}

LayoutBounds strut_bounds(const CssBox& box) {
  const style::ComputedStyle& style = box.style();
  if (!style.line_height()) {
    return from_own_baseline(box, normal_bounds(box.text_style().metrics));
  }
  const double pixels = style.line_height()->resolve(style.font_size().pixels());
  const double units = std::floor(used_length(style::Length::from_pixels(pixels), 0) / layout_unit);
  return with_line_height(content_area(box), units * layout_unit);
}

LayoutBounds text_bounds(const CssBox& box, std::span<const text::ShapedGlyph> glyphs) {
  LayoutBounds bounds = strut_bounds(box);
  if (const std::optional<EmphasisBand> marks = emphasis_band(box.style(), box.text_style())) {
    bounds = united(bounds, {-marks->top, marks->bottom});
  }
  if (!box.style().line_height()) {
    const text::Font* last = nullptr;
    for (const text::ShapedGlyph& glyph : glyphs) {
      if (glyph.font != last) {
        last = glyph.font;
        const LayoutBounds own = normal_bounds(scaled(glyph.font->metrics(), glyph.size));
        bounds = united(bounds, from_own_baseline(box, own));
      }
    }
  }
  return bounds;
}

double baseline_drop(const CssBox& box, const LayoutBounds& bounds, const CssBox& parent) {
  using enum style::VerticalAlignKeyword;
  const style::VerticalAlign& align = box.style().vertical_align();
  if (align) {
    return -used_length(*align, align->has_percentage() ? strut_bounds(box).height() : 0);
  }
  const double font_size = parent.style().font_size().pixels();
  switch (align.keyword) {
    case sub:
      return font_size / 5 + 1;
    case super:
      return -(font_size / 3 + 1);
    case text_top:
      return bounds.ascent - content_area(parent).ascent;
    case text_bottom:
      return content_area(parent).descent - bounds.descent;
    case middle:
      return (bounds.ascent - bounds.descent) / 2 -
             (has_central_baseline(parent) ? 0 : parent.text_style().metrics.x_height / 2);
    default:
      return 0;
  }
}

}  // namespace panto::layout

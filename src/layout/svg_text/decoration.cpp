#include "layout/svg_text/decoration.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "geometry/shapes.hpp"
#include "layout/coordinates/placed_ctm.hpp"
#include "layout/core/attributes.hpp"

namespace panto::layout {
namespace {

/// A line that would need more dots, dashes or waves than this is drawn solid.
constexpr double most_decoration_repeats = 2000;

Path solid_decoration(DecorationBand band, double length) {
  return rectangle_path(Box::from_size(0, band.top, length, band.thickness));
}

/// Marks as far apart as they are long, with one at each end of the line.
Path broken_decoration(DecorationBand band, double length, style::DecorationStyle pattern) {
  const bool is_dotted = pattern == style::DecorationStyle::dotted;
  const double mark = band.thickness * (is_dotted ? 1 : 2);
  const double gaps = std::round((length - mark) / (mark + band.thickness));
  if (!(gaps >= 1 && gaps < most_decoration_repeats)) {
    return solid_decoration(band, length);
  }
  Path path;
  for (int i = 0; i <= static_cast<int>(gaps); ++i) {
    const Box box = Box::from_size((length - mark) * i / gaps, band.top, mark, band.thickness);
    path.append(is_dotted ? ellipse_path(box.center(), {mark / 2, mark / 2}) : rectangle_path(box));
  }
  return path;
}

Path wavy_decoration(DecorationBand band, double length) {
  const double arcs = std::round(length / (3 * band.thickness));
  if (!(arcs >= 1 && arcs < most_decoration_repeats)) {
    return solid_decoration(band, length);
  }
  const int count = static_cast<int>(arcs);
  const double step = length / count;
  const auto control = [&](int arc, double level) {
    return Point{(arc + 0.5) * step, level + (arc % 2 == 0 ? 2 : -2) * band.thickness};
  };
  Path path;
  path.move_to({0, band.top});
  for (int arc = 0; arc < count; ++arc) {
    path.quadratic_to(control(arc, band.top), {(arc + 1) * step, band.top});
  }
  const double bottom = band.top + band.thickness;
  path.line_to({length, bottom});
  for (int arc = count - 1; arc >= 0; --arc) {
    path.quadratic_to(control(arc, bottom), {arc * step, bottom});
  }
  path.close();
  return path;
}

/// Chromium leaves whole pixels between a baseline and its underline. The picture may yet be
/// zoomed, so that is followed only where the wrong grid would hardly show.
double underline_gap(double half_thickness, const StyledElement& text, double font_size) {
  constexpr double most_change_in_ems = 0.02;
  constexpr double rounding = 1e-6;
  const double pixels_per_unit =
      reference_length(axis_scales(estimate_placed_ctm(text)), Axis::diagonal);
  const double gap = std::ceil(half_thickness * pixels_per_unit - rounding) / pixels_per_unit;
  return gap - half_thickness <= most_change_in_ems * font_size ? gap : half_thickness;
}

/// As the metrics propose, unless the style gives a thickness or an offset.
DecorationBand band_from_metrics(style::DecorationLine line, const style::ComputedStyle& style,
                                 const text::FontMetrics& metrics) {
  const double font_size = style.font_size().pixels();
  const std::optional<style::Length>& stated = style.text_decoration_thickness();
  const double thickness =
      std::max(0.0, stated ? stated->resolve(font_size) : metrics.underline_thickness);
  if (line == style::DecorationLine::overline) {
    return {-metrics.ascent + metrics.underline_thickness / 2 - thickness, thickness};
  }
  if (line == style::DecorationLine::line_through) {
    return {-metrics.strikeout_height - thickness / 2, thickness};
  }
  const std::optional<style::Length>& offset = style.text_underline_offset();
  return {offset ? offset->resolve(font_size)
                 : metrics.underline_offset - metrics.underline_thickness / 2,
          thickness};
}

}  // namespace

// Unless the style says otherwise, Chromium sizes and places a line by the font size alone.
DecorationBand decoration_band(style::DecorationLine line, const TextContentElement& decorating,
                               const StyledElement& text) {
  const style::ComputedStyle& style = decorating.styled.style;
  const text::ShapingStyle& shaping = decorating.font->shaping;
  text::FontMetrics metrics = decorating.font->metrics;
  const std::optional<style::Length>& stated = style.text_decoration_thickness();
  if (!style.text_decoration_thickness().is(style::ThicknessKeyword::from_font)) {
    metrics.underline_thickness =
        stated ? stated->resolve(style.font_size().pixels()) : shaping.size / 10;
  }
  const double half = metrics.underline_thickness / 2;
  metrics.strikeout_height = metrics.ascent / 3;
  // Text that is centred on its line is underlined just clear of its descent.
  const double clearance = metrics.underline_thickness / 8;
  const bool is_centred = shaping.orientation != text::Orientation::horizontal ||
                          decorating.dominant_baseline == style::Baseline::central;
  if (line == style::DecorationLine::underline) {
    const bool is_under =
        is_centred || style.text_underline_position().has(style::UnderlinePosition::under);
    metrics.underline_offset =
        half + (is_under ? metrics.descent + clearance : underline_gap(half, text, shaping.size));
  }
  metrics.ascent += half;
  return band_from_metrics(line, style, metrics);
}

Path decoration_outline(style::DecorationLine line, style::DecorationStyle pattern,
                        DecorationBand band, double length) {
  if (!(band.thickness > 0 && length > 0)) {
    return {};
  }
  // What a pattern adds to a line goes away from the text.
  const double outwards =
      line == style::DecorationLine::overline ? -band.thickness : band.thickness;
  switch (pattern) {
    case style::DecorationStyle::solid:
      break;
    case style::DecorationStyle::double_line: {
      Path path = solid_decoration(band, length);
      path.append(solid_decoration({band.top + 1.5 * outwards, band.thickness}, length));
      return path;
    }
    case style::DecorationStyle::dotted:
    case style::DecorationStyle::dashed:
      return broken_decoration(band, length, pattern);
    case style::DecorationStyle::wavy:
      band.top += line == style::DecorationLine::line_through ? 0 : outwards;
      return wavy_decoration(band, length);
  }
  return solid_decoration(band, length);
}

}  // namespace panto::layout

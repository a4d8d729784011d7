#include "layout/box_paint/text_decorations.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "geometry/bounds.hpp"
#include "geometry/matrix.hpp"
#include "layout/box_paint/borders.hpp"
#include "layout/shaped_text/skip_ink.hpp"

namespace panto::layout {
namespace {

using style::DecorationLine;
using style::DecorationStyle;

double html_line_thickness(const CssBox& box) {
  const style::DecorationThickness& stated = box.style().text_decoration_thickness();
  const double font_size = box.style().font_size().pixels();
  if (stated) {
    return std::max(1.0, std::round(used_length(*stated, font_size)));
  }
  return std::max(1.0, stated.is(style::ThicknessKeyword::automatic)
                           ? font_size / 10
                           : box.text_style().metrics.underline_thickness);
}

// CSS Text Decoration Level 4, sections 2.7 and 2.8.
double html_underline_top(const CssBox& box, double thickness) {
  const style::ComputedStyle& style = box.style();
  const text::FontMetrics& metrics = box.text_style().metrics;
  const std::optional<double> offset =
      used_length(style.text_underline_offset(), style.font_size().pixels());
  if (style.text_underline_position().has(style::UnderlinePosition::under)) {
    return std::round(metrics.descent) + offset.value_or(0);
  }
  if (style.text_underline_position().has(style::UnderlinePosition::from_font)) {
    return metrics.underline_offset - metrics.underline_thickness / 2 + offset.value_or(0);
  }
  return offset.value_or(std::ceil(thickness / 2));
}

/// Not yet on whole pixels.
DecorationBand html_band(DecorationLine line, const CssBox& box) {
  const double thickness = html_line_thickness(box);
  const double ascent = std::round(box.text_style().metrics.ascent);
  if (line == DecorationLine::overline) {
    return {-ascent - std::floor(thickness), thickness};
  }
  if (line == DecorationLine::line_through) {
    return {-ascent / 3 - thickness / 2, thickness};
  }
  return {std::round(html_underline_top(box, thickness)), thickness};
}

Box band_on_pixels(DecorationBand band, double length) {
  return Box::from_size(0, std::floor(band.top + 0.5), length, std::floor(band.thickness));
}

scene::Shape filled_line(Path path, const Color& color) {
  return {.path = std::make_shared<const Path>(std::move(path)), .fill = scene::Fill{{color}}};
}

/// Whole waves that start before the line does, to be cut to its length.
Path html_waves(double middle, double thickness, double length) {
  constexpr double most_waves = 2000;
  const double wavelength = 1 + 2 * std::round(2 * thickness + 0.5);
  const double swing = 0.5 + std::round(3 * thickness + 0.5);
  const int count = static_cast<int>(std::min(most_waves, std::ceil(length / wavelength) + 1));
  Path path;
  path.move_to({-wavelength, middle});
  for (int wave = 0; wave <= count; ++wave) {
    const double centre = (wave - 0.5) * wavelength;
    path.cubic_to({centre, middle + swing}, {centre, middle - swing}, {wave * wavelength, middle});
  }
  return path;
}

/// From x = 0, with the baseline at y = 0.
scene::Shape html_line_shape(DecorationLine line, const CssBox& box, double length,
                             const Color& color) {
  const DecorationBand band = html_band(line, box);
  const Box strip = band_on_pixels(band, length);
  // What a pattern adds to a line goes away from the text.
  const double outwards = (line == DecorationLine::overline ? -1 : 1) * (band.thickness + 1);
  const DecorationStyle pattern = box.style().text_decoration_style();
  if (pattern == DecorationStyle::wavy) {
    const double middle = band.top + 0.5 + (line == DecorationLine::line_through ? 0 : outwards);
    return stroked_shape(html_waves(middle, band.thickness, length), {.width = band.thickness},
                         color);
  }
  if (pattern == DecorationStyle::dotted || pattern == DecorationStyle::dashed) {
    const Border border{std::round(band.thickness), pattern == DecorationStyle::dotted
                                                        ? style::BorderStyle::dotted
                                                        : style::BorderStyle::dashed};
    const double middle =
        std::floor(band.top + band.thickness / 2) + std::fmod(border.width, 2) / 2;
    return stroked_shape(polyline_path(std::array{Point{0, middle}, Point{length, middle}}),
                         broken_pen(border, length, LineEnds::open), color);
  }
  Path path = rectangle_path(strip);
  if (pattern == DecorationStyle::double_line) {
    const double step = line == DecorationLine::line_through ? std::floor(outwards) : outwards;
    path.append(rectangle_path(band_on_pixels({band.top + step, band.thickness}, length)));
  }
  return filled_line(std::move(path), color);
}

}  // namespace

scene::NodePtr paint_decoration_line(const DecoratedRun& run, DecorationLine line,
                                     const CssBox& decorating, const Color& color, Budget& budget) {
  if (color.alpha <= 0 || run.width <= 0) {
    return nullptr;
  }
  scene::Shape shape = html_line_shape(line, decorating, run.width, color);
  const Box ink = shape.stroke ? inflated(fill_bounds(*shape.path), 0, shape.stroke->pen.width / 2)
                               : fill_bounds(*shape.path);
  std::vector<LineInterval> parts{{0, run.width}};
  if (line != DecorationLine::line_through &&
      run.style.text_decoration_skip_ink() != style::SkipInk::none) {
    parts = intervals_clear_of(run.glyphs, translation(run.pen), {ink.top, ink.height()}, run.width,
                               1, html_line_thickness(decorating));
  }
  Path shown;
  for (const LineInterval& part : parts) {
    shown.append(rectangle_path({part.start, ink.top, part.end, ink.bottom}));
  }
  // By the memory that it takes: every run has a line for each decorating box and each shadow.
  constexpr int instances_per_decoration = 16;
  budget.count_instances(instances_per_decoration, decorating.position());
  budget.count_points(shape.path->points().size() + shown.points().size(), decorating.position());
  if (decorating.style().text_decoration_style() == DecorationStyle::solid) {
    return fill_path(translation(run.pen) * shown, color);
  }
  return place(make_node(std::move(shape)), translation(run.pen),
               {.clips = {clip_to(std::move(shown))}});
}

// As in Chromium, `currentcolor` follows the text's stroke, or else its fill.
Color decoration_color(const style::ComputedStyle& decorating) {
  if (decorating.text_decoration_color() != css::Color::current()) {
    return decorating.resolve(decorating.text_decoration_color());
  }
  const Color stroke = decorating.resolve(decorating.text_stroke_color());
  return decorating.text_stroke_width().pixels() > 0 && stroke.alpha > 0
             ? stroke
             : decorating.resolve(decorating.text_fill_color());
}

}  // namespace panto::layout

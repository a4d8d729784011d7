// Glyphs that are pictures: bitmaps (CBDT, sbix) and layered paints (COLR, versions 0 and 1).
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "geometry/path.hpp"
#include "panto/color.hpp"
#include "text/font.hpp"

namespace panto::text {

struct GlyphColor {
  /// Empty for the colour of the text.
  std::optional<Color> color;
  float opacity = 1;
};

struct ColorLine {
  enum class Extend : std::uint8_t { pad, repeat, reflect };
  struct Stop {
    double offset = 0;
    GlyphColor color;
  };

  Extend extend = Extend::pad;
  /// At least one, in rising order. Offsets may lie outside 0 to 1.
  std::vector<Stop> stops;
};

struct LinearPaint {
  ColorLine line;
  Point start;
  Point end;
};

struct RadialPaint {
  ColorLine line;
  Point start;
  double start_radius = 0;
  Point end;
  double end_radius = 0;
};

/// Angles are in degrees, from the x axis towards the y axis.
struct SweepPaint {
  ColorLine line;
  Point center;
  double start_angle = 0;
  double end_angle = 0;
};

/// It fills the unit square.
struct PngPaint {
  std::string bytes;
};

/// Numbered as in the table. The blend modes follow `plus`.
enum class CompositeMode : std::uint8_t {
  clear,
  source,
  destination,
  source_over,
  destination_over,
  source_in,
  destination_in,
  source_out,
  destination_out,
  source_atop,
  destination_atop,
  exclusive_or,
  plus,
  screen,
  overlay,
  darken,
  lighten,
  color_dodge,
  color_burn,
  hard_light,
  soft_light,
  difference,
  exclusion,
  multiply,
  hue,
  saturation,
  color,
  luminosity,
};

struct GlyphPaint;

/// The lowest first. With any mode but the default there are two: the backdrop and the source.
struct LayersPaint {
  std::vector<GlyphPaint> layers;
  CompositeMode mode = CompositeMode::source_over;
};

struct GlyphPaint {
  std::variant<LayersPaint, GlyphColor, LinearPaint, RadialPaint, SweepPaint, PngPaint> content;
  Matrix parent_from_content;
  /// In the parent's space; the paint shows inside it. Null for everywhere.
  std::shared_ptr<const Path> outline;
};

/// A paint takes about as much memory as this many points.
inline constexpr std::size_t paint_complexity = 16;

struct ColorGlyph {
  /// Its parent's space is in font units, with y upwards.
  GlyphPaint paint;
  Box bounds;
  Matrix em_from_font;
  /// What drawing it costs, counted in points of an outline.
  std::size_t complexity = 0;
  bool uses_text_color = false;
};

/// Empty for a glyph that is a plain outline. `em_from_font` is left to the caller.
std::optional<ColorGlyph> read_color_glyph(const Font& font, GlyphId id);

}  // namespace panto::text

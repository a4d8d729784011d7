// The values of the properties that say how shapes are painted.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/compositing.hpp"
#include "geometry/path.hpp"
#include "geometry/pen.hpp"
#include "style/properties/vocabulary.hpp"

namespace panto {

constexpr std::string_view keywords_of(FillRule) {
  return "nonzero evenodd";
}
constexpr std::string_view keywords_of(LineCap) {
  return "butt round square";
}
/// Nothing draws `arcs`, for which SVG 2 names the miter as the fallback.
constexpr std::string_view keywords_of(LineJoin) {
  return "miter|arcs miter-clip round bevel";
}
constexpr std::string_view keywords_of(ColorInterpolation) {
  return "sRGB|auto linearRGB";
}
constexpr std::string_view keywords_of(MaskType) {
  return "luminance alpha";
}
/// The second spellings are those of `-webkit-mask-composite`.
constexpr std::string_view keywords_of(MaskComposite) {
  return "add|source-over subtract|source-out intersect|source-in|destination-in exclude|xor";
}
constexpr std::string_view keywords_of(BlendMode) {
  return "normal multiply screen overlay darken lighten color-dodge color-burn hard-light "
         "soft-light difference exclusion hue saturation color luminosity plus-lighter";
}

}  // namespace panto

namespace panto::style {

PANTO_KEYWORD_ENUM(Visibility, visible, hidden, collapse);

PANTO_KEYWORD_ENUM(VectorEffect, none, non_scaling_stroke);

enum class ShapeRendering : std::uint8_t {
  automatic,
  optimize_speed,
  crisp_edges,
  geometric_precision
};
constexpr std::string_view keywords_of(ShapeRendering) {
  return "auto optimizeSpeed crispEdges geometricPrecision";
}

enum class ImageRendering : std::uint8_t {
  automatic,
  smooth,
  optimize_speed,
  crisp_edges,
  pixelated
};
constexpr std::string_view keywords_of(ImageRendering) {
  return "auto smooth|high-quality|optimizeQuality optimizeSpeed "
         "crisp-edges|-webkit-optimize-contrast|-moz-crisp-edges pixelated";
}

enum class Overflow : std::uint8_t { visible, hidden, clip, scroll, automatic };
constexpr std::string_view keywords_of(Overflow) {
  return "visible hidden clip scroll auto|overlay";
}

PANTO_KEYWORD_ENUM(Isolation, automatic, isolate);

PANTO_KEYWORD_ENUM(BackfaceVisibility, visible, hidden);

enum class EnableBackground : std::uint8_t { accumulate, start_new };
constexpr std::string_view keywords_of(EnableBackground) {
  return "accumulate new";
}

PANTO_KEYWORD_ENUM(SchemeKeyword, light, dark, only);

/// Empty for `normal`.
struct ColorSchemes : KeywordSet<SchemeKeyword> {};

struct Paint {
  enum class Kind : std::uint8_t { none, color, context_fill, context_stroke };

  /// With a server, this and `color` are the fallback.
  Kind kind = Kind::none;
  css::Color color;
  std::shared_ptr<const Url> server;

  bool is_none() const { return kind == Kind::none && server == nullptr; }
  bool operator==(const Paint& other) const;
};

/// Empty for `none`. No length is negative.
struct DashArray : std::vector<Length> {};

PANTO_KEYWORD_ENUM(PaintPart, fill, stroke, markers);

/// Each part once, the first painted first.
struct PaintOrder : std::array<PaintPart, 3> {};

std::optional<ColorSchemes> take_color_schemes(Reader& in);
/// For `color` itself, in which `currentcolor` is the inherited colour.
std::optional<css::Color> take_own_color(Reader& in);
/// A colour, skipping the `icc-color()` that SVG 1.1 lets follow it.
std::optional<css::Color> take_svg_color(Reader& in);
std::optional<Paint> take_paint(Reader& in);
std::optional<DashArray> take_dash_array(Reader& in);
std::optional<PaintOrder> take_paint_order(Reader& in);
std::optional<EnableBackground> take_enable_background(Reader& in);

std::string serialize(const ColorSchemes& schemes);
std::string serialize(const Paint& paint);
std::string serialize(const DashArray& dashes);
std::string serialize(const PaintOrder& order);

std::size_t hash_value(const Paint& paint);
std::optional<Paint> weighted_sum(const Paint& one, double one_weight, const Paint& other,
                                  double other_weight);
/// Both lists are repeated to a common length.
std::optional<DashArray> weighted_sum(const DashArray& one, double one_weight,
                                      const DashArray& other, double other_weight);
DashArray at_least_zero(const DashArray& dashes);
/// Visible all the way between the ends, if one of them is.
std::optional<Visibility> interpolate(Visibility from, Visibility to, double progress);

}  // namespace panto::style

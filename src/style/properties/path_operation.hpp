// Basic shapes (CSS Shapes 1), and the values of `clip`, `clip-path` and the motion path.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "geometry/path.hpp"
#include "style/properties/command_shape.hpp"
#include "style/properties/path_data.hpp"
#include "style/properties/vocabulary.hpp"

namespace panto::style {

/// `no_clip` belongs to `mask-clip` alone.
enum class GeometryBox : std::uint8_t {
  content_box,
  padding_box,
  border_box,
  margin_box,
  fill_box,
  stroke_box,
  view_box,
  no_clip
};
constexpr std::string_view keywords_of(GeometryBox) {
  return "content-box|content padding-box|padding border-box|border margin-box fill-box stroke-box "
         "view-box no-clip";
}

/// `sides` belongs to `ray()` alone.
PANTO_KEYWORD_ENUM(RadialExtent, closest_side, farthest_side, closest_corner, farthest_corner,
                   sides);

using Radius = OrKeyword<Length, RadialExtent>;

/// The size of a circle or an ellipse, in shapes and in gradients.
struct Radii {
  Radius x;
  /// Nothing for a circle.
  std::optional<Radius> y;

  Size resolve(Point center, const Box& box) const;
  bool operator==(const Radii&) const = default;
};

/// `circle()` and `ellipse()`.
struct EllipseShape {
  Radii radii;
  std::optional<LengthPair> center;

  bool operator==(const EllipseShape&) const = default;
};

/// `inset()`, and what `rect()` and `xywh()` compute to.
struct InsetShape {
  /// From the top, the right, the bottom and the left.
  std::array<Length, 4> insets;
  /// Clockwise from the top left.
  std::array<LengthPair, 4> radii;

  bool operator==(const InsetShape&) const = default;
};

struct PolygonShape {
  FillRule rule = FillRule::nonzero;
  CommaList<LengthPair> points;

  bool operator==(const PolygonShape&) const = default;
};

struct PathShape {
  FillRule rule = FillRule::nonzero;
  PathData data;

  bool operator==(const PathShape&) const = default;
};

using BasicShape = std::variant<EllipseShape, InsetShape, PolygonShape, PathShape, CommandShape>;

/// The shape in the space that `box` is in. A circle or ellipse without a position is centred on
/// `default_center`, or else on the box.
Path to_path(const BasicShape& shape, const Box& box, std::optional<Point> default_center = {});
FillRule fill_rule_of(const BasicShape& shape);

struct Ray {
  /// Clockwise from straight up.
  Angle angle;
  RadialExtent extent = RadialExtent::closest_side;
  bool contain = false;
  std::optional<LengthPair> start;

  /// What 100% of `offset-distance` is, before `contain` shortens it.
  double length(Point from, const Box& box) const;
  bool operator==(const Ray&) const = default;
};

/// The value of `clip-path`, which has no rays, and of `offset-path`. A box alone is its own shape.
struct PathOperation {
  std::variant<std::monostate, Url, BasicShape, Ray> source;
  std::optional<GeometryBox> box;

  bool is_none() const { return source.index() == 0 && !box; }
  bool operator==(const PathOperation&) const = default;
};

struct OffsetRotate {
  /// Whether the path's direction is added to the angle. `reverse` is `auto 180deg`.
  bool follows_path = true;
  Angle angle;

  bool operator==(const OffsetRotate&) const = default;
};

PANTO_KEYWORD_ENUM(OffsetStart, normal, automatic);
using OffsetPosition = OrKeyword<LengthPair, OffsetStart>;

/// `rect(top, right, bottom, left)` of `clip`, all measured from the top left.
struct ClipRect : std::array<AutoOr<Length>, 4> {};

std::optional<BasicShape> take_basic_shape(Reader& in);
/// One to four horizontal radii, and after a slash as many vertical ones.
std::optional<std::array<LengthPair, 4>> take_corner_radii(Reader& in);
/// Any box but `margin-box` and `no-clip`.
std::optional<GeometryBox> take_origin_box(Reader& in);
std::optional<GeometryBox> take_mask_clip(Reader& in);
std::optional<PathOperation> take_clip_path(Reader& in);
std::optional<PathOperation> take_offset_path(Reader& in);
std::optional<OffsetRotate> take_offset_rotate(Reader& in);
std::optional<ClipRect> take_clip_rect(Reader& in);

std::string serialize(const Radii& radii);
std::string serialize(const BasicShape& shape);
std::string serialize(const PathOperation& operation);
std::string serialize(const OffsetRotate& rotate);
std::string serialize(const ClipRect& rect);

std::optional<BasicShape> weighted_sum(const BasicShape& one, double one_weight,
                                       const BasicShape& other, double other_weight);
std::optional<PathOperation> weighted_sum(const PathOperation& one, double one_weight,
                                          const PathOperation& other, double other_weight);
std::optional<OffsetRotate> weighted_sum(const OffsetRotate& one, double one_weight,
                                         const OffsetRotate& other, double other_weight);
std::optional<ClipRect> weighted_sum(const ClipRect& one, double one_weight, const ClipRect& other,
                                     double other_weight);

}  // namespace panto::style

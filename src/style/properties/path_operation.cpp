#include "style/properties/path_operation.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <utility>

#include "base/overloaded.hpp"
#include "base/strings.hpp"
#include "css/values/numeric.hpp"
#include "css/values/operations.hpp"
#include "geometry/matrix.hpp"

namespace panto::style {
namespace {

template <GeometryBox... excluded>
std::optional<GeometryBox> take_box_except(Reader& in) {
  return css::attempt(in, [](Reader& ahead) {
    const std::optional<GeometryBox> box = css::take_keyword<GeometryBox>(ahead);
    return ((box == excluded) || ...) ? std::nullopt : box;
  });
}

std::optional<Ray> take_ray_arguments(Reader& in) {
  std::optional<Angle> angle;
  std::optional<RadialExtent> extent;
  Ray ray;
  while (!in.at_end()) {
    if (!ray.contain && in.take_ident("contain")) {
      ray.contain = true;
    } else if (in.take_ident("at")
                   ? !css::take_once(in, ray.start, css::take_position)
                   : !css::take_once(in, angle, css::take_angle) &&
                         !css::take_once(in, extent, css::take_keyword<RadialExtent>)) {
      return std::nullopt;
    }
  }
  ray.angle = angle.value_or(Angle());
  ray.extent = extent.value_or(RadialExtent::closest_side);
  return angle ? std::optional(ray) : std::nullopt;
}

using PathSource = decltype(PathOperation::source);

std::optional<PathSource> take_clip_source(Reader& in) {
  return take_basic_shape(in);
}

std::optional<PathSource> take_motion_source(Reader& in) {
  if (in.peek().is_function("ray")) {
    return css::take_inside(in, take_ray_arguments);
  }
  if (std::optional<Url> url = css::take_url(in)) {
    return std::move(*url);
  }
  return take_basic_shape(in);
}

/// `none | <source> || <box>`.
std::optional<PathOperation> take_path_operation(
    Reader& in, std::optional<PathSource> (*take_source)(Reader&)) {
  if (in.take_ident("none")) {
    return PathOperation();
  }
  std::optional<PathSource> source;
  std::optional<GeometryBox> box;
  while (css::take_once(in, source, take_source) ||
         css::take_once(in, box, take_box_except<GeometryBox::no_clip>)) {
  }
  return source || box ? std::optional(PathOperation{source.value_or(PathSource()), box})
                       : std::nullopt;
}

std::optional<ClipRect> take_clip_edges(Reader& in) {
  ClipRect rect;
  bool has_commas = false;
  for (std::size_t side = 0; side < rect.size(); ++side) {
    const bool has_comma = side > 0 && in.take_comma();
    has_commas = side == 1 ? has_comma : has_commas;
    const std::optional<AutoOr<Length>> edge = css::take_keyword_or<Auto, css::take_length>(in);
    if (!edge || has_comma != has_commas) {
      return std::nullopt;
    }
    rect[side] = *edge;
  }
  return rect;
}

/// How far a line from inside goes before it leaves the span from `low` to `high`.
double distance_to_leave(double start, double pace, double low, double high) {
  if (pace == 0) {
    return std::numeric_limits<double>::infinity();
  }
  return ((pace > 0 ? high : low) - start) / pace;
}

std::string serialize_ray(const Ray& ray) {
  return concat("ray(", serialize(ray.angle),
                ray.extent == RadialExtent::closest_side ? "" : " " + css::serialize(ray.extent),
                ray.contain ? " contain" : "", ray.start ? " at " + serialize(*ray.start) : "",
                ")");
}

std::optional<Ray> sum_rays(const Ray& one, double one_weight, const Ray& other,
                            double other_weight) {
  if (one.extent != other.extent || one.contain != other.contain ||
      one.start.has_value() != other.start.has_value()) {
    return std::nullopt;
  }
  Ray sum{weighted_sum(one.angle, one_weight, other.angle, other_weight), one.extent, one.contain};
  if (one.start && other.start) {
    sum.start = weighted_sum(*one.start, one_weight, *other.start, other_weight);
  }
  return sum;
}

}  // namespace

double Ray::length(Point from, const Box& box) const {
  if (extent != RadialExtent::sides) {
    return Radii{Radius(extent)}.resolve(from, box).width;
  }
  if (!box.contains({from.x, from.y, from.x, from.y})) {
    return 0;
  }
  const Point direction = rotation(angle.degrees) * Point{0, -1};
  return std::min(distance_to_leave(from.x, direction.x, box.left, box.right),
                  distance_to_leave(from.y, direction.y, box.top, box.bottom));
}

std::optional<GeometryBox> take_origin_box(Reader& in) {
  return take_box_except<GeometryBox::margin_box, GeometryBox::no_clip>(in);
}

std::optional<GeometryBox> take_mask_clip(Reader& in) {
  return take_box_except<GeometryBox::margin_box>(in);
}

std::optional<PathOperation> take_clip_path(Reader& in) {
  if (std::optional<Url> url = css::take_url(in)) {
    return PathOperation{std::move(*url)};
  }
  return take_path_operation(in, take_clip_source);
}

std::optional<PathOperation> take_offset_path(Reader& in) {
  return take_path_operation(in, take_motion_source);
}

std::optional<OffsetRotate> take_offset_rotate(Reader& in) {
  std::optional<Angle> angle = css::take_angle(in);
  const bool is_reversed = in.take_ident("reverse");
  const bool follows_path = is_reversed || in.take_ident("auto");
  css::take_once(in, angle, css::take_angle);
  if (!angle && !follows_path) {
    return std::nullopt;
  }
  return OffsetRotate{follows_path, {angle.value_or(Angle()).degrees + (is_reversed ? 180 : 0)}};
}

std::optional<ClipRect> take_clip_rect(Reader& in) {
  return css::take_call(in, "rect", take_clip_edges);
}

std::string serialize(const PathOperation& operation) {
  const std::string source =
      std::visit(Overloaded{[](std::monostate) { return std::string(); },
                            [](const Url& url) { return css::serialize(url); },
                            [](const BasicShape& shape) { return serialize(shape); },
                            [](const Ray& ray) { return serialize_ray(ray); }},
                 operation.source);
  if (!operation.box) {
    return source.empty() ? "none" : source;
  }
  return concat(source, source.empty() ? "" : " ", css::serialize(*operation.box));
}

std::string serialize(const OffsetRotate& rotate) {
  return (rotate.follows_path ? "auto " : "") + serialize(rotate.angle);
}

std::string serialize(const ClipRect& rect) {
  return concat("rect(", css::serialize_items(rect, ", "), ")");
}

std::optional<PathOperation> weighted_sum(const PathOperation& one, double one_weight,
                                          const PathOperation& other, double other_weight) {
  if (one.box != other.box || one.source.index() != other.source.index()) {
    return std::nullopt;
  }
  std::optional<PathSource> source;
  if (const auto* shape = std::get_if<BasicShape>(&one.source)) {
    source = weighted_sum(*shape, one_weight, std::get<BasicShape>(other.source), other_weight);
  } else if (const auto* ray = std::get_if<Ray>(&one.source)) {
    source = sum_rays(*ray, one_weight, std::get<Ray>(other.source), other_weight);
  }
  return source ? std::optional(PathOperation{std::move(*source), one.box}) : std::nullopt;
}

std::optional<OffsetRotate> weighted_sum(const OffsetRotate& one, double one_weight,
                                         const OffsetRotate& other, double other_weight) {
  if (one.follows_path != other.follows_path) {
    return std::nullopt;
  }
  return OffsetRotate{one.follows_path,
                      weighted_sum(one.angle, one_weight, other.angle, other_weight)};
}

std::optional<ClipRect> weighted_sum(const ClipRect& one, double one_weight, const ClipRect& other,
                                     double other_weight) {
  return css::sum_of_items(one, one_weight, other, other_weight);
}

}  // namespace panto::style

#include "layout/coordinates/motion_path.hpp"

#include <algorithm>
#include <cmath>

#include "base/overloaded.hpp"
#include "geometry/matrix.hpp"
#include "geometry/path_measure.hpp"
#include "geometry/shapes.hpp"
#include "layout/coordinates/geometry.hpp"
#include "style/properties/transform_matrix.hpp"

namespace panto::layout {
namespace {

// Section 2.3.
Point starting_position(const style::ComputedStyle& style, const MotionFrame& frame) {
  const style::OffsetPosition& position = style.offset_position();
  if (position) {
    return position->point_in(frame.coordinate_box);
  }
  return position.is(style::OffsetStart::automatic) ? frame.position
                                                    : frame.coordinate_box.center();
}

PathPosition position_on_path(const StyledElement& styled, const Path& path) {
  // Measuring a curve takes many times as long as reading it.
  constexpr std::size_t items_per_point = 8;
  styled.count_items(path.points().size() * items_per_point);
  const PathMeasure measure(path);
  const double length = measure.length();
  double distance = styled.style.offset_distance().resolve(length);
  if (measure.is_closed_loop() && length > 0) {
    distance -= std::floor(distance / length) * length;
  }
  return measure.at(distance);
}

PathPosition position_on_ray(const style::Ray& ray, const style::ComputedStyle& style,
                             const Box& box, const MotionFrame& frame) {
  const Point start =
      ray.start ? ray.start->point_in(frame.coordinate_box) : starting_position(style, frame);
  double length = ray.length(start, frame.coordinate_box);
  if (ray.contain) {
    length = std::max(0.0, length - std::max(box.width(), box.height()) / 2);
  }
  const double direction = ray.angle.degrees - 90;
  const Point reach{style.offset_distance().resolve(length), 0};
  return {start + rotation(direction) * reach, direction};
}

/// A reference to anything but a shape stands for `path("m 0 0")`.
Path referenced_path(const StyledElement& styled, const style::Url& url) {
  const std::optional<SampledElement> shape = find_shape(styled, url.text, url.position);
  const ShapeGeometry geometry =
      shape ? geometry_of(style_resource(*shape, styled)) : ShapeGeometry();
  return geometry.path ? *geometry.path : Path();
}

/// As in browsers, `path()` alone is in the element's own coordinates.
Path offset_shape(const style::BasicShape& shape, const StyledElement& styled,
                  const MotionFrame& frame) {
  const auto* const path = std::get_if<style::PathShape>(&shape);
  styled.count_reading(path != nullptr ? path->data.text().size() : 0);
  return style::to_path(shape, path != nullptr ? Box::from_size({}) : frame.coordinate_box,
                        starting_position(styled.style, frame));
}

PathPosition offset_position(const StyledElement& styled, const Box& box,
                             const MotionFrame& frame) {
  const style::ComputedStyle& style = styled.style;
  const auto along = [&](const Path& path) { return position_on_path(styled, path); };
  return std::visit(
      Overloaded{
          [&](std::monostate) {
            return along(rounded_rectangle_path(frame.coordinate_box, frame.radii));
          },
          [&](const style::Url& url) { return along(referenced_path(styled, url)); },
          [&](const style::BasicShape& shape) { return along(offset_shape(shape, styled, frame)); },
          [&](const style::Ray& ray) { return position_on_ray(ray, style, box, frame); },
      },
      style.offset_path().source);
}

}  // namespace

std::optional<Matrix> offset_transform(const StyledElement& styled, const Box& box,
                                       const MotionFrame& frame) {
  const style::ComputedStyle& style = styled.style;
  if (style.offset_path().is_none()) {
    return std::nullopt;
  }
  const PathPosition position = offset_position(styled, box, frame);
  const style::OffsetRotate& rotate = style.offset_rotate();
  const double angle = rotate.angle.degrees + (rotate.follows_path ? position.direction : 0);
  const Point origin = style::resolve_origin(style, box);
  const Point anchor = style.offset_anchor() ? style.offset_anchor()->point_in(box) : origin;
  return translation(position.point - origin) * rotation(angle) * translation(origin - anchor);
}

}  // namespace panto::layout

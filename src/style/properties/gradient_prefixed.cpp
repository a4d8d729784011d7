// The gradients whose names start with "-webkit-".
#include <algorithm>
#include <cmath>
#include <utility>

#include "css/values/numeric.hpp"
#include "geometry/point.hpp"
#include "style/properties/gradient_grammar.hpp"

namespace panto::style {
namespace {

// Compatibility Standard, section 3.3.1. Keywords name where the gradient starts, and angles run
// anticlockwise from the right.
std::optional<GradientShape> take_prefixed_direction(Reader& in) {
  if (const std::optional<Angle> angle = css::take_angle_or_zero(in)) {
    return LinearDirection{{90 - angle->degrees}};
  }
  const std::optional<Point> start = take_side_or_corner(in);
  return start ? std::optional(direction_toward(Point() - *start)) : std::nullopt;
}

std::optional<Radii> take_prefixed_size(Reader& in) {
  const bool is_contained = in.take_ident("contain");
  if (!is_contained && !in.take_ident("cover")) {
    return take_gradient_size(in);
  }
  const Radius radius(is_contained ? RadialExtent::closest_side : RadialExtent::farthest_corner);
  return Radii{radius, radius};
}

// Section 3.3.2. The centre comes first, and then the shape, each with a comma after it.
std::optional<GradientShape> take_prefixed_radial_shape(Reader& in, RadialShape shape) {
  if (const std::optional<LengthPair> center = css::take_short_position(in)) {
    shape.center = *center;
    if (!in.take_comma()) {
      return std::nullopt;
    }
  }
  std::optional<EndingShape> ending;
  std::optional<Radii> size;
  while (css::take_once(in, ending, css::take_keyword<EndingShape>) ||
         css::take_once(in, size, take_prefixed_size)) {
  }
  if (((ending || size) && !in.take_comma()) || (size && size->x && (ending || !size->y))) {
    return std::nullopt;
  }
  shape.radii = size.value_or(shape.radii);
  if (ending == EndingShape::circle) {
    shape.radii.y.reset();
  }
  return shape;
}

/// A point of `-webkit-gradient()`, in a unit square. Pixels have no place in one.
std::optional<Point> take_legacy_point(Reader& in) {
  const std::optional<LengthPair> point = css::take_short_position(in);
  if (!point || point->x.pixels() != 0 || point->y.pixels() != 0 || !in.take_comma()) {
    return std::nullopt;
  }
  return point->point_in({0, 0, 1, 1});
}

/// With its position as a fraction of the way between the two points.
std::optional<std::pair<double, css::Color>> take_legacy_stop(Reader& in) {
  const bool is_first = in.peek().is_function("from");
  const bool has_position = in.peek().is_function("color-stop");
  if (!is_first && !has_position && !in.peek().is_function("to")) {
    return std::nullopt;
  }
  return css::take_inside(in, [&](Reader& arguments) {
    const std::optional<double> way = has_position ? css::take_factor(arguments) : is_first ? 0 : 1;
    const std::optional<css::Color> color =
        !has_position || arguments.take_comma() ? css::take_color(arguments) : std::nullopt;
    return way && color ? std::optional(std::pair(*way, *color)) : std::nullopt;
  });
}

}  // namespace

std::optional<Gradient> take_prefixed_arguments(Reader& in, Gradient gradient) {
  std::optional<GradientShape> shape = gradient.shape;
  if (const auto* radial = std::get_if<RadialShape>(&gradient.shape)) {
    shape = take_prefixed_radial_shape(in, *radial);
  } else if (const std::optional<GradientShape> direction = take_prefixed_direction(in)) {
    shape = in.take_comma() ? direction : std::nullopt;
  }
  if (!shape) {
    return std::nullopt;
  }
  gradient.shape = *shape;
  return take_color_stops(in, std::move(gradient));
}

std::optional<Gradient> take_legacy_arguments(Reader& in) {
  if (!in.take_ident("linear") || !in.take_comma()) {
    return std::nullopt;
  }
  const std::optional<Point> start = take_legacy_point(in);
  const std::optional<Point> end = take_legacy_point(in);
  auto stops = css::take_comma_list<take_legacy_stop>(in);
  if (!start || !end || !stops || *start == *end) {
    return std::nullopt;
  }
  const auto sign = [](double value) { return value == 0 ? 0 : std::copysign(1.0, value); };
  const Point step{sign(end->x - start->x), sign(end->y - start->y)};
  std::ranges::stable_sort(*stops, {}, &std::pair<double, css::Color>::first);
  Gradient gradient{.shape = direction_toward(step)};
  for (const auto& [way, color] : *stops) {
    const double along = dot(lerp(*start, *end, way) - Point{0.5, 0.5}, step) / dot(step, step);
    gradient.stops.push_back({color, Length::from_percent(50 + 100 * along)});
  }
  return gradient;
}

}  // namespace panto::style

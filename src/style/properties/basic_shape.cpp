// The basic shapes of CSS Shapes 1, section 3.1.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <utility>

#include "base/overloaded.hpp"
#include "base/strings.hpp"
#include "css/values/numeric.hpp"
#include "css/values/operations.hpp"
#include "geometry/matrix.hpp"
#include "geometry/path_data.hpp"
#include "geometry/shapes.hpp"
#include "style/properties/paint_values.hpp"
#include "style/properties/path_operation.hpp"

namespace panto::style {
namespace {

std::optional<Radius> take_shape_radius(Reader& in) {
  if (in.peek().is_ident("sides")) {
    return std::nullopt;
  }
  return css::take_keyword_or<RadialExtent, css::take_non_negative_length_percentage>(in);
}

std::optional<BasicShape> take_center_after(Reader& in, Radii radii) {
  EllipseShape shape{std::move(radii)};
  if (in.take_ident("at") && !css::take_once(in, shape.center, css::take_position)) {
    return std::nullopt;
  }
  return shape;
}

std::optional<BasicShape> take_circle_arguments(Reader& in) {
  return take_center_after(in, {take_shape_radius(in).value_or(Radius())});
}

std::optional<BasicShape> take_ellipse_arguments(Reader& in) {
  const std::optional<Radius> x = take_shape_radius(in);
  const std::optional<Radius> y = take_shape_radius(in);
  if (x && !y) {
    return std::nullopt;
  }
  return take_center_after(in, {x.value_or(Radius()), y.value_or(Radius())});
}

std::optional<BasicShape> take_rounding_after(Reader& in, std::array<Length, 4> insets) {
  const std::optional<std::array<LengthPair, 4>> radii =
      in.take_ident("round") ? take_corner_radii(in) : std::array<LengthPair, 4>();
  return radii ? std::optional<BasicShape>(InsetShape{std::move(insets), *radii}) : std::nullopt;
}

std::optional<BasicShape> take_inset_arguments(Reader& in) {
  const std::optional<std::array<Length, 4>> insets =
      css::take_four_sides<css::take_length_percentage>(in);
  return insets ? take_rounding_after(in, *insets) : std::nullopt;
}

std::optional<BasicShape> take_rect_arguments(Reader& in) {
  std::array<Length, 4> insets;
  for (std::size_t side = 0; side < insets.size(); ++side) {
    if (in.take_ident("auto")) {
      continue;
    }
    const std::optional<Length> edge = css::take_length_percentage(in);
    if (!edge) {
      return std::nullopt;
    }
    const bool is_right_or_bottom = side == 1 || side == 2;
    insets[side] = is_right_or_bottom ? from_far_edge(*edge) : *edge;
  }
  return take_rounding_after(in, std::move(insets));
}

std::optional<BasicShape> take_xywh_arguments(Reader& in) {
  const std::optional<Length> x = css::take_length_percentage(in);
  const std::optional<Length> y = css::take_length_percentage(in);
  const std::optional<Length> width = css::take_non_negative_length_percentage(in);
  const std::optional<Length> height = css::take_non_negative_length_percentage(in);
  if (!x || !y || !width || !height) {
    return std::nullopt;
  }
  return take_rounding_after(in, {*y, from_far_edge(weighted_sum(*x, 1, *width, 1)),
                                  from_far_edge(weighted_sum(*y, 1, *height, 1)), *x});
}

/// An optional rule, with the comma that must then follow it.
std::optional<FillRule> take_leading_fill_rule(Reader& in) {
  const std::optional<FillRule> rule = css::take_keyword<FillRule>(in);
  return !rule || in.take_comma() ? std::optional(rule.value_or(FillRule::nonzero)) : std::nullopt;
}

std::optional<BasicShape> take_polygon_arguments(Reader& in) {
  const std::optional<FillRule> rule = take_leading_fill_rule(in);
  std::optional<CommaList<LengthPair>> points = css::take_comma_list<css::take_length_pair>(in);
  return rule && points ? std::optional<BasicShape>(PolygonShape{*rule, std::move(*points)})
                        : std::nullopt;
}

std::optional<BasicShape> take_path_arguments(Reader& in) {
  const std::optional<FillRule> rule = take_leading_fill_rule(in);
  const std::optional<PathData> data = take_path_string(in);
  return rule && data && !trim(data->text()).empty()
             ? std::optional<BasicShape>(PathShape{*rule, *data})
             : std::nullopt;
}

std::optional<BasicShape> take_shape_arguments(Reader& in) {
  return take_command_shape(in);
}

Path inset_path(const InsetShape& shape, const Box& box) {
  const double left = box.origin().x + shape.insets[3].resolve(box.width());
  const double top = box.origin().y + shape.insets[0].resolve(box.height());
  const double right = box.origin().x + box.width() - shape.insets[1].resolve(box.width());
  const double bottom = box.origin().y + box.height() - shape.insets[2].resolve(box.height());
  const auto radii = [&](std::size_t corner) { return shape.radii[corner].size_in(box.size()); };
  return rounded_rectangle_path({left, top, std::max(left, right), std::max(top, bottom)},
                                {radii(0), radii(1), radii(2), radii(3)});
}

std::string serialize_fill_rule(FillRule rule) {
  return rule == FillRule::evenodd ? "evenodd, " : "";
}

std::string serialize_shape(const EllipseShape& shape) {
  return concat(shape.radii.y ? "ellipse(" : "circle(", serialize(shape.radii),
                shape.center ? " at " + serialize(*shape.center) : "", ")");
}

std::string serialize_shape(const InsetShape& shape) {
  std::string horizontal;
  std::string vertical;
  for (const LengthPair& corner : shape.radii) {
    horizontal += " " + serialize(corner.x);
    vertical += " " + serialize(corner.y);
  }
  const bool is_square = std::ranges::all_of(
      shape.radii, [](const LengthPair& radii) { return radii == LengthPair(); });
  return concat("inset(", css::serialize_items(shape.insets, " "),
                is_square ? "" : concat(" round", horizontal, " /", vertical), ")");
}

std::string serialize_shape(const PolygonShape& shape) {
  return concat("polygon(", serialize_fill_rule(shape.rule), serialize(shape.points), ")");
}

std::string serialize_shape(const PathShape& shape) {
  return concat("path(", serialize_fill_rule(shape.rule),
                css::serialize(std::string(shape.data.text())), ")");
}

std::string serialize_shape(const CommandShape& shape) {
  return serialize(shape);
}

/// Only lengths blend; two keywords do not, even the same.
std::optional<Radius> sum_radii(const Radius& one, double one_weight, const Radius& other,
                                double other_weight) {
  if (!one || !other) {
    return std::nullopt;
  }
  return Radius(at_least_zero(weighted_sum(*one, one_weight, *other, other_weight)));
}

std::optional<BasicShape> sum_shapes(const EllipseShape& one, double one_weight,
                                     const EllipseShape& other, double other_weight) {
  const std::optional<Radius> x = sum_radii(one.radii.x, one_weight, other.radii.x, other_weight);
  std::optional<Radius> y;
  if (one.radii.y && other.radii.y) {
    y = sum_radii(*one.radii.y, one_weight, *other.radii.y, other_weight);
  }
  if (!x || (!y && (one.radii.y || other.radii.y))) {
    return std::nullopt;
  }
  EllipseShape sum{{*x, y}};
  if (one.center || other.center) {
    sum.center = weighted_sum(one.center.value_or(LengthPair::center()), one_weight,
                              other.center.value_or(LengthPair::center()), other_weight);
  }
  return sum;
}

std::optional<BasicShape> sum_shapes(const InsetShape& one, double one_weight,
                                     const InsetShape& other, double other_weight) {
  InsetShape sum;
  for (std::size_t i = 0; i < sum.insets.size(); ++i) {
    sum.insets[i] = weighted_sum(one.insets[i], one_weight, other.insets[i], other_weight);
    const LengthPair radii = weighted_sum(one.radii[i], one_weight, other.radii[i], other_weight);
    sum.radii[i] = {at_least_zero(radii.x), at_least_zero(radii.y)};
  }
  return sum;
}

std::optional<BasicShape> sum_shapes(const PolygonShape& one, double one_weight,
                                     const PolygonShape& other, double other_weight) {
  std::optional<CommaList<LengthPair>> points =
      weighted_sum(one.points, one_weight, other.points, other_weight);
  if (!points || one.rule != other.rule) {
    return std::nullopt;
  }
  return PolygonShape{one.rule, std::move(*points)};
}

std::optional<BasicShape> sum_shapes(const PathShape& one, double one_weight,
                                     const PathShape& other, double other_weight) {
  // Of the two uses of a sum, only accumulation keeps the whole of the first.
  const std::optional<PathData> data = one_weight == 1
                                           ? accumulate(one.data, other.data, other_weight)
                                           : interpolate(one.data, other.data, other_weight);
  return data && one.rule == other.rule ? std::optional<BasicShape>(PathShape{one.rule, *data})
                                        : std::nullopt;
}

std::optional<BasicShape> sum_shapes(const CommandShape& one, double one_weight,
                                     const CommandShape& other, double other_weight) {
  return weighted_sum(one, one_weight, other, other_weight);
}

/// The horizontal and vertical distances to the sides or the corner that an extent names.
Size reach_of(RadialExtent extent, Point center, const Box& box) {
  const auto [near_x, far_x] = std::minmax(
      {std::abs(center.x - box.origin().x), std::abs(box.origin().x + box.width() - center.x)});
  const auto [near_y, far_y] = std::minmax(
      {std::abs(center.y - box.origin().y), std::abs(box.origin().y + box.height() - center.y)});
  const bool is_closest =
      extent == RadialExtent::closest_side || extent == RadialExtent::closest_corner;
  return is_closest ? Size{near_x, near_y} : Size{far_x, far_y};
}

double circle_radius(const Radius& radius, Point center, const Box& box) {
  if (radius) {
    return radius->resolve(std::hypot(box.width(), box.height()) / std::numbers::sqrt2);
  }
  const Size reach = reach_of(radius.keyword, center, box);
  if (radius.keyword >= RadialExtent::closest_corner) {
    return std::hypot(reach.width, reach.height);
  }
  return radius.is(RadialExtent::closest_side) ? std::min(reach.width, reach.height)
                                               : std::max(reach.width, reach.height);
}

double ellipse_radius(const Radius& radius, double Size::*axis, Point center, const Box& box) {
  if (radius) {
    return radius->resolve(box.size().*axis);
  }
  // An ellipse through a corner keeps the proportions of the one that touches the sides.
  const double stretch = radius.keyword >= RadialExtent::closest_corner ? std::numbers::sqrt2 : 1;
  return reach_of(radius.keyword, center, box).*axis * stretch;
}

}  // namespace

Size Radii::resolve(Point center, const Box& box) const {
  if (!y) {
    const double radius = circle_radius(x, center, box);
    return {radius, radius};
  }
  return {ellipse_radius(x, &Size::width, center, box),
          ellipse_radius(*y, &Size::height, center, box)};
}

std::optional<std::array<LengthPair, 4>> take_corner_radii(Reader& in) {
  return css::attempt(in, [](Reader& ahead) -> std::optional<std::array<LengthPair, 4>> {
    constexpr auto take_radii = css::take_four_sides<css::take_non_negative_length_percentage>;
    const std::optional<std::array<Length, 4>> x = take_radii(ahead);
    const std::optional<std::array<Length, 4>> y = ahead.take_delim('/') ? take_radii(ahead) : x;
    if (!x || !y) {
      return std::nullopt;
    }
    std::array<LengthPair, 4> corners;
    std::ranges::transform(*x, *y, corners.begin(), [](const Length& across, const Length& down) {
      return LengthPair{across, down};
    });
    return corners;
  });
}

std::optional<BasicShape> take_basic_shape(Reader& in) {
  constexpr std::array parsers{
      take_circle_arguments, take_ellipse_arguments, take_inset_arguments, take_rect_arguments,
      take_xywh_arguments,   take_polygon_arguments, take_path_arguments,  take_shape_arguments};
  const std::optional<std::size_t> index =
      css::find_keyword("circle ellipse inset rect xywh polygon path shape", in.peek().text);
  return index && in.peek().is(css::TokenType::function) ? css::take_inside(in, parsers[*index])
                                                         : std::nullopt;
}

Path to_path(const BasicShape& shape, const Box& box, std::optional<Point> default_center) {
  return std::visit(
      Overloaded{[&](const EllipseShape& ellipse) {
                   const Point center = ellipse.center ? ellipse.center->point_in(box)
                                                       : default_center.value_or(box.center());
                   return ellipse_path(center, ellipse.radii.resolve(center, box));
                 },
                 [&](const InsetShape& inset) { return inset_path(inset, box); },
                 [&](const PolygonShape& polygon) {
                   std::vector<Point> points;
                   for (const LengthPair& vertex : polygon.points) {
                     points.push_back(vertex.point_in(box));
                   }
                   return polygon_path(points);
                 },
                 [&](const PathShape& path) {
                   return translation(box.origin()) * parse_path(path.data.text()).value;
                 },
                 [&](const CommandShape& commands) { return to_path(commands, box); }},
      shape);
}

FillRule fill_rule_of(const BasicShape& shape) {
  return std::visit(Overloaded{[](const EllipseShape&) { return FillRule::nonzero; },
                               [](const InsetShape&) { return FillRule::nonzero; },
                               [](const auto& other) { return other.rule; }},
                    shape);
}

std::string serialize(const Radii& radii) {
  return css::serialize(radii.x) + (radii.y ? " " + css::serialize(*radii.y) : "");
}

std::string serialize(const BasicShape& shape) {
  return std::visit([](const auto& kind) { return serialize_shape(kind); }, shape);
}

std::optional<BasicShape> weighted_sum(const BasicShape& one, double one_weight,
                                       const BasicShape& other, double other_weight) {
  if (one.index() != other.index()) {
    return std::nullopt;
  }
  return std::visit(
      [&]<class Shape>(const Shape& shape) {
        return sum_shapes(shape, one_weight, std::get<Shape>(other), other_weight);
      },
      one);
}

}  // namespace panto::style

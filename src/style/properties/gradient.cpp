#include "style/properties/gradient.hpp"

#include <array>
#include <string_view>
#include <utility>

#include "base/strings.hpp"
#include "css/values/numeric.hpp"
#include "css/values/operations.hpp"
#include "geometry/point.hpp"
#include "style/properties/gradient_grammar.hpp"

namespace panto::style {
namespace {

std::optional<GradientShape> take_linear_direction(Reader& in) {
  if (const std::optional<Angle> angle = css::take_angle_or_zero(in)) {
    return LinearDirection{*angle};
  }
  return css::attempt(in, [](Reader& ahead) {
    const std::optional<Point> end =
        ahead.take_ident("to") ? take_side_or_corner(ahead) : std::nullopt;
    return end ? std::optional(direction_toward(*end)) : std::nullopt;
  });
}

std::optional<GradientShape> take_radial_shape(Reader& in) {
  return css::attempt(in, [](Reader& ahead) -> std::optional<GradientShape> {
    std::optional<EndingShape> ending;
    std::optional<Radii> size;
    while (css::take_once(ahead, ending, css::take_keyword<EndingShape>) ||
           css::take_once(ahead, size, take_gradient_size)) {
    }
    const bool has_center = ahead.take_ident("at");
    const std::optional<LengthPair> center =
        has_center ? css::take_position(ahead) : LengthPair::center();
    Radii radii = size.value_or(
        Radii{Radius(RadialExtent::farthest_corner), Radius(RadialExtent::farthest_corner)});
    if (ending == EndingShape::circle && !radii.x) {
      radii.y.reset();
    }
    const bool fits_ending =
        radii.y ? ending != EndingShape::circle
                : ending != EndingShape::ellipse && !(radii.x && radii.x->has_percentage());
    if (!center || !fits_ending || !(ending || size || has_center)) {
      return std::nullopt;
    }
    return RadialShape{radii, *center};
  });
}

std::optional<GradientShape> take_conic_shape(Reader& in) {
  return css::attempt(in, [](Reader& ahead) -> std::optional<GradientShape> {
    const bool has_angle = ahead.take_ident("from");
    const std::optional<Angle> from = has_angle ? css::take_angle_or_zero(ahead) : Angle();
    const bool has_center = ahead.take_ident("at");
    const std::optional<LengthPair> center =
        has_center ? css::take_position(ahead) : LengthPair::center();
    if (!from || !center || !(has_angle || has_center)) {
      return std::nullopt;
    }
    return ConicShape{*from, *center};
  });
}

std::optional<Length> take_part_of_turn(Reader& in) {
  if (const std::optional<Angle> angle = css::take_angle_or_zero(in)) {
    return Length::from_percent(angle->degrees / 3.6);
  }
  const std::optional<css::Percentage> part = css::take_percentage_in(in, {});
  return part ? std::optional(Length::from_percent(part->percent)) : std::nullopt;
}

struct GradientSyntax {
  std::string_view function;
  std::optional<GradientShape> (*take_shape)(Reader&);
  std::optional<Length> (*take_position)(Reader&);
};

/// In the order of the shapes.
constexpr std::array<GradientSyntax, 3> gradient_syntaxes{{
    {"linear-gradient", take_linear_direction, css::take_length_percentage},
    {"radial-gradient", take_radial_shape, css::take_length_percentage},
    {"conic-gradient", take_conic_shape, take_part_of_turn},
}};

const GradientSyntax& syntax_of(const GradientShape& shape) {
  return gradient_syntaxes.at(shape.index());
}

/// A colour with two positions is two stops.
bool take_color_stop(Reader& in, const GradientSyntax& syntax, CommaList<ColorStop>& stops) {
  const ColorStop stop{css::take_color(in), syntax.take_position(in)};
  if (!stop.color && (!stop.position || stops.empty() || !stops.back().color)) {
    return false;
  }
  stops.push_back(stop);
  if (const std::optional<Length> second = stop.color ? syntax.take_position(in) : std::nullopt) {
    stops.push_back({stop.color, second});
  }
  return true;
}

std::optional<Gradient> take_gradient_arguments(Reader& in, Gradient gradient) {
  const GradientSyntax& syntax = syntax_of(gradient.shape);
  std::optional<GradientShape> shape;
  while (css::take_once(in, gradient.method, css::take_mixing_method) ||
         css::take_once(in, shape, syntax.take_shape)) {
  }
  if ((shape || gradient.method) && !in.take_comma()) {
    return std::nullopt;
  }
  gradient.shape = shape.value_or(gradient.shape);
  return take_color_stops(in, std::move(gradient));
}

std::string function_name(const Gradient& gradient) {
  return concat(gradient.repeats ? "repeating-" : "", syntax_of(gradient.shape).function);
}

std::string serialize_gradient_shape(const LinearDirection& direction) {
  if (!direction.to_corner) {
    return serialize(direction.angle);
  }
  const double degrees = direction.angle.degrees;
  return concat("to ", degrees > 0 && degrees < 180 ? "right" : "left",
                degrees > 90 ? " bottom" : " top");
}

std::string serialize_gradient_shape(const RadialShape& shape) {
  const Radii& radii = shape.radii;
  return concat(radii.y ? "ellipse " : "circle ",
                radii.x ? serialize(radii) : css::serialize(radii.x), " at ",
                serialize(shape.center));
}

std::string serialize_gradient_shape(const ConicShape& shape) {
  return concat("from ", serialize(shape.from), " at ", serialize(shape.center));
}

}  // namespace

std::optional<Point> take_side_or_corner(Reader& in) {
  Point toward;
  const auto take_side = [&](double& coordinate, std::string_view name, double sign) {
    const bool is_taken = coordinate == 0 && in.take_ident(name);
    coordinate = is_taken ? sign : coordinate;
    return is_taken;
  };
  while (take_side(toward.x, "left", -1) || take_side(toward.x, "right", 1) ||
         take_side(toward.y, "top", -1) || take_side(toward.y, "bottom", 1)) {
  }
  return toward == Point() ? std::nullopt : std::optional(toward);
}

GradientShape direction_toward(Point step) {
  return LinearDirection{{direction_of(step) + 90}, step.x != 0 && step.y != 0};
}

std::optional<Radii> take_gradient_size(Reader& in) {
  if (const std::optional<Length> x = css::take_non_negative_length_percentage(in)) {
    const std::optional<Length> y = css::take_non_negative_length_percentage(in);
    return Radii{Radius(*x), y ? std::optional(Radius(*y)) : std::nullopt};
  }
  const std::optional<RadialExtent> extent =
      in.peek().is_ident("sides") ? std::nullopt : css::take_keyword<RadialExtent>(in);
  return extent ? std::optional(Radii{Radius(*extent), Radius(*extent)}) : std::nullopt;
}

std::optional<Gradient> take_color_stops(Reader& in, Gradient gradient) {
  do {
    if (!take_color_stop(in, syntax_of(gradient.shape), gradient.stops)) {
      return std::nullopt;
    }
  } while (in.take_comma());
  return gradient.stops.back().color ? std::optional(std::move(gradient)) : std::nullopt;
}

std::optional<Gradient> take_gradient(Reader& in) {
  if (!in.peek().is(css::TokenType::function)) {
    return std::nullopt;
  }
  if (in.peek().is_function("-webkit-gradient")) {
    return css::take_inside(in, take_legacy_arguments);
  }
  const Radius corner(RadialExtent::farthest_corner);
  const std::array<GradientShape, 3> default_shapes{
      LinearDirection(), RadialShape{{corner, corner}, LengthPair::center()},
      ConicShape{{}, LengthPair::center()}};
  for (const GradientShape& shape : default_shapes) {
    for (const bool repeats : {false, true}) {
      const Gradient gradient{.shape = shape, .repeats = repeats};
      if (in.peek().is_function(function_name(gradient))) {
        return css::take_inside(
            in, [&](Reader& arguments) { return take_gradient_arguments(arguments, gradient); });
      }
      if (!std::holds_alternative<ConicShape>(shape) &&
          in.peek().is_function("-webkit-" + function_name(gradient))) {
        return css::take_inside(
            in, [&](Reader& arguments) { return take_prefixed_arguments(arguments, gradient); });
      }
    }
  }
  return std::nullopt;
}

std::string serialize(const ColorStop& stop) {
  return concat(stop.color ? serialize(*stop.color) : "", stop.color && stop.position ? " " : "",
                stop.position ? serialize(*stop.position) : "");
}

std::string serialize(const Gradient& gradient) {
  return concat(
      function_name(gradient), "(",
      std::visit([](const auto& shape) { return serialize_gradient_shape(shape); }, gradient.shape),
      gradient.method ? " " + serialize(*gradient.method) : "", ", ", serialize(gradient.stops),
      ")");
}

}  // namespace panto::style

#include "style/properties/image.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "base/strings.hpp"
#include "css/values/numeric.hpp"
#include "css/values/operations.hpp"
#include "geometry/point.hpp"

namespace panto::style {
namespace {

using GradientShape = decltype(Gradient::shape);

/// As a step from the centre.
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

/// One length, two, or an extent for both axes.
std::optional<Radii> take_gradient_size(Reader& in) {
  if (const std::optional<Length> x = css::take_non_negative_length_percentage(in)) {
    const std::optional<Length> y = css::take_non_negative_length_percentage(in);
    return Radii{Radius(*x), y ? std::optional(Radius(*y)) : std::nullopt};
  }
  const std::optional<RadialExtent> extent =
      in.peek().is_ident("sides") ? std::nullopt : css::take_keyword<RadialExtent>(in);
  return extent ? std::optional(Radii{Radius(*extent), Radius(*extent)}) : std::nullopt;
}

PANTO_KEYWORD_ENUM(EndingShape, circle, ellipse);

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

std::optional<Gradient> take_color_stops(Reader& in, Gradient gradient) {
  do {
    if (!take_color_stop(in, syntax_of(gradient.shape), gradient.stops)) {
      return std::nullopt;
    }
  } while (in.take_comma());
  return gradient.stops.back().color ? std::optional(std::move(gradient)) : std::nullopt;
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

// The oldest syntax, as far as it runs along an axis or a diagonal.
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

std::string function_name(const Gradient& gradient) {
  return concat(gradient.repeats ? "repeating-" : "", syntax_of(gradient.shape).function);
}

// CSS Images Level 4, section 2.2.
std::optional<Image> take_image_set_option(Reader& in) {
  const Position position = in.peek().position;
  std::optional<Image> image;
  if (std::optional<std::string> text = css::take_string(in)) {
    image = Url{std::move(*text), position};
  } else if (std::optional<Url> url = css::take_url(in)) {
    image = std::move(*url);
  } else {
    image = take_gradient(in);
  }
  std::optional<double> resolution;
  std::optional<std::string> type;
  const auto take_type = [](Reader& ahead) {
    return css::take_call(ahead, "type", css::take_string);
  };
  while (css::take_once(in, resolution, css::take_resolution) ||
         css::take_once(in, type, take_type)) {
  }
  if (!image || resolution.value_or(1) <= 0) {
    return std::nullopt;
  }
  image->resolution = resolution.value_or(1);
  return image;
}

/// The option that a screen of one dot for each pixel shows: the coarsest that is fine enough.
std::optional<Image> take_image_set_options(Reader& in) {
  const std::optional<CommaList<Image>> options = css::take_comma_list<take_image_set_option>(in);
  if (!options) {
    return std::nullopt;
  }
  return *std::ranges::min_element(*options, {}, [](const Image& option) {
    return std::pair(option.resolution < 1, std::abs(option.resolution - 1));
  });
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

std::optional<Image> take_image(Reader& in) {
  if (in.take_ident("none")) {
    return Image();
  }
  if (std::optional<Url> url = css::take_url(in)) {
    return std::move(*url);
  }
  if (in.peek().is_function("image-set") || in.peek().is_function("-webkit-image-set")) {
    return css::take_inside(in, take_image_set_options);
  }
  return take_gradient(in);
}

std::optional<ImageSize> take_image_size(Reader& in) {
  if (const std::optional<ImageFit> fit = css::take_keyword<ImageFit>(in)) {
    return ImageSize(*fit);
  }
  constexpr auto take_side = css::take_keyword_or<Auto, css::take_non_negative_length_percentage>;
  const std::optional<AutoOr<Length>> width = take_side(in);
  if (!width) {
    return std::nullopt;
  }
  return ImageSize(ExplicitSize{*width, take_side(in).value_or(AutoOr<Length>())});
}

std::optional<ImageRepeat> take_image_repeat(Reader& in) {
  if (in.take_ident("repeat-x")) {
    return ImageRepeat{Repeat::repeat, Repeat::no_repeat};
  }
  if (in.take_ident("repeat-y")) {
    return ImageRepeat{Repeat::no_repeat, Repeat::repeat};
  }
  const std::optional<Repeat> x = css::take_keyword<Repeat>(in);
  if (!x) {
    return std::nullopt;
  }
  return ImageRepeat{*x, css::take_keyword<Repeat>(in).value_or(*x)};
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

std::string serialize(const Image& image) {
  if (const auto* gradient = std::get_if<Gradient>(&image)) {
    return serialize(*gradient);
  }
  const auto* url = std::get_if<Url>(&image);
  if (url != nullptr && image.resolution != 1) {
    return concat("image-set(", css::serialize(*url), " ", css::serialize(image.resolution),
                  "dppx)");
  }
  return url != nullptr ? css::serialize(*url) : "none";
}

std::string serialize(const ExplicitSize& size) {
  return serialize(size.width) + (size.height ? " " + serialize(size.height) : "");
}

std::string serialize(const ImageRepeat& repeat) {
  return css::serialize(repeat.x) + (repeat.y == repeat.x ? "" : " " + css::serialize(repeat.y));
}

std::optional<ExplicitSize> weighted_sum(const ExplicitSize& one, double one_weight,
                                         const ExplicitSize& other, double other_weight) {
  const std::optional<AutoOr<Length>> width =
      weighted_sum(one.width, one_weight, other.width, other_weight);
  const std::optional<AutoOr<Length>> height =
      weighted_sum(one.height, one_weight, other.height, other_weight);
  return width && height ? std::optional(ExplicitSize{*width, *height}) : std::nullopt;
}

}  // namespace panto::style

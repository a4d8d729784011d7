#include "transform/individual.hpp"

#include "base/number.hpp"
#include "base/strings.hpp"
#include "css/values/numeric.hpp"
#include "css/values/operations.hpp"

namespace panto::transform {
namespace {

std::optional<Vector3> take_rotation_axis(css::Reader& in) {
  if (in.take_ident("x")) {
    return Vector3{1, 0, 0};
  }
  if (in.take_ident("y")) {
    return Vector3{0, 1, 0};
  }
  if (in.take_ident("z")) {
    return Vector3{0, 0, 1};
  }
  return css::attempt(in, [](css::Reader& ahead) {
    const std::optional<double> x = css::take_any_number(ahead);
    const std::optional<double> y = css::take_any_number(ahead);
    const std::optional<double> z = css::take_any_number(ahead);
    return x && y && z ? std::optional(Vector3{*x, *y, *z}) : std::nullopt;
  });
}

std::string serialize_depth(double z) {
  return z == 0 ? "" : concat(" ", format_number(z), "px");
}

}  // namespace

std::optional<TransformOrigin> take_origin(css::Reader& in) {
  std::optional<css::LengthPair> position = css::take_short_position(in);
  if (!position) {
    return std::nullopt;
  }
  // After one value a length would have been the second, so this can only be a third.
  return TransformOrigin{std::move(*position),
                         css::take_length(in).value_or(css::Length()).pixels()};
}

std::optional<Individual<Translate>> take_translate(css::Reader& in) {
  if (in.take_ident("none")) {
    return Individual<Translate>();
  }
  const std::optional<css::Length> x = css::take_length_percentage(in);
  if (!x) {
    return std::nullopt;
  }
  const css::Length y = css::take_length_percentage(in).value_or(css::Length());
  const double z = css::take_length(in).value_or(css::Length()).pixels();
  return Individual<Translate>{Translate{*x, y, z, z == 0 ? Form::plane : Form::space}};
}

std::optional<Individual<Rotate>> take_rotate(css::Reader& in) {
  if (in.take_ident("none")) {
    return Individual<Rotate>();
  }
  return css::attempt(in, [](css::Reader& ahead) -> std::optional<Individual<Rotate>> {
    std::optional<Vector3> axis = take_rotation_axis(ahead);
    const std::optional<css::Angle> angle = css::take_angle(ahead);
    if (!angle) {
      return std::nullopt;
    }
    css::take_once(ahead, axis, take_rotation_axis);
    return Individual<Rotate>{axis ? Rotate{angle->degrees, *axis, Form::space}
                                   : Rotate{angle->degrees}};
  });
}

std::optional<Individual<Scale>> take_scale(css::Reader& in) {
  if (in.take_ident("none")) {
    return Individual<Scale>();
  }
  const std::optional<double> x = css::take_factor(in);
  if (!x) {
    return std::nullopt;
  }
  const double y = css::take_factor(in).value_or(*x);
  const double z = css::take_factor(in).value_or(1);
  return Individual<Scale>{Scale{*x, y, z, z == 1 ? Form::plane : Form::space}};
}

std::string serialize(const TransformOrigin& origin) {
  return serialize(origin.position) + serialize_depth(origin.z);
}

std::string serialize(const Individual<Translate>& translate) {
  if (!translate.function) {
    return "none";
  }
  const auto& [x, y, z, form] = *translate.function;
  return y == css::Length() && z == 0 ? serialize(x)
                                      : concat(serialize(x), " ", serialize(y), serialize_depth(z));
}

std::string serialize(const Individual<Rotate>& rotate) {
  if (!rotate.function) {
    return "none";
  }
  const auto& [degrees, axis, form] = *rotate.function;
  std::string angle = css::serialize(css::Angle{degrees});
  if (form == Form::plane) {
    return angle;
  }
  return concat(format_number(axis.x), " ", format_number(axis.y), " ", format_number(axis.z), " ",
                angle);
}

std::string serialize(const Individual<Scale>& scale) {
  if (!scale.function) {
    return "none";
  }
  const auto& [x, y, z, form] = *scale.function;
  return concat(format_number(x), x == y && z == 1 ? "" : " " + format_number(y),
                z == 1 ? "" : " " + format_number(z));
}

TransformOrigin weighted_sum(const TransformOrigin& one, double one_weight,
                             const TransformOrigin& other, double other_weight) {
  return {weighted_sum(one.position, one_weight, other.position, other_weight),
          css::weighted_sum(one.z, one_weight, other.z, other_weight)};
}

}  // namespace panto::transform

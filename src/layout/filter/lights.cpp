// Filter Effects Level 1, sections 9.10, 9.19 and 11.
#include "layout/filter/lights.hpp"

#include <algorithm>
#include <cmath>

namespace panto::layout {
namespace {

namespace fe = scene::fe;
using LightSource = decltype(fe::Lighting::light);

fe::LightPosition read_light_position(const PrimitiveReader& in, std::string_view x,
                                      std::string_view y, std::string_view z) {
  const double height_scale = reference_length(in.in_user_units({1, 1}), Axis::diagonal);
  return {in.user_from_primitive * Point{in.number(x, 0), in.number(y, 0)},
          in.number(z, 0) * height_scale};
}

fe::SpotLight read_spot_light(const PrimitiveReader& in) {
  constexpr double widest_cone = 90;
  const double cone = std::abs(in.number("limitingConeAngle", widest_cone));
  const double exponent = in.number("specularExponent", 1);
  return {read_light_position(in, "x", "y", "z"),
          read_light_position(in, "pointsAtX", "pointsAtY", "pointsAtZ"),
          exponent > 0 ? exponent : 1, std::min(cone, widest_cone)};
}

std::optional<LightSource> read_light_source(const PrimitiveReader& primitive) {
  for (const dom::Element& child : primitive.element.children()) {
    const PrimitiveReader in = primitive.of_child(child);
    switch (child.tag()) {
      case dom::Tag::fe_distant_light:
        return fe::DistantLight{in.number("azimuth", 0), in.number("elevation", 0)};
      case dom::Tag::fe_point_light:
        return fe::PointLight{read_light_position(in, "x", "y", "z")};
      case dom::Tag::fe_spot_light:
        return read_spot_light(in);
      default:
        break;
    }
  }
  return std::nullopt;
}

}  // namespace

scene::FilterOperation read_lighting(const PrimitiveReader& in, fe::Reflection reflection) {
  const std::optional<LightSource> light = read_light_source(in);
  if (!light) {
    in.task().warn(
        Code::invalid_value, in.position(),
        concat("<", in.element.name(), "> has no light source; the result is transparent"));
    return fe::Flood{};
  }
  constexpr double sharpest_highlight = 128;
  const bool diffuse = reflection == fe::Reflection::diffuse;
  const double exponent = diffuse ? 1 : in.number("specularExponent", 1);
  if (exponent <= 0) {
    in.warn("specularExponent", "the result is transparent");
    return fe::Flood{};
  }
  return fe::Lighting{reflection,
                      *light,
                      in.style().resolve(in.style().lighting_color()),
                      in.number("surfaceScale", 1),
                      std::max(0.0, in.number(diffuse ? "diffuseConstant" : "specularConstant", 1)),
                      std::clamp(exponent, 1.0, sharpest_highlight)};
}

}  // namespace panto::layout

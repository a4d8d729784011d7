#include "layout/filter/primitives.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>

#include "layout/filter/lights.hpp"
#include "layout/filter/transfer.hpp"

namespace panto::layout {
namespace {

namespace fe = scene::fe;

Color flood_color_of(const style::ComputedStyle& style) {
  Color color = style.resolve(style.flood_color());
  color.alpha *= static_cast<float>(style.flood_opacity());
  return color;
}

// A negative deviation turns the effect off.
Size read_extent(const PrimitiveReader& in, std::string_view name, double fallback) {
  const Size size = in.pair(name).value_or(Size{fallback, fallback});
  if (size.width < 0 || size.height < 0) {
    in.warn(name, "the input passes through");
    return {};
  }
  return in.in_user_units(size);
}

Point read_shift(const PrimitiveReader& in, double fallback) {
  const Size shift = in.in_user_units({in.number("dx", fallback), in.number("dy", fallback)});
  return {shift.width, shift.height};
}

fe::Blend read_blend(const PrimitiveReader& in) {
  return {in.keyword<BlendMode>("mode", {{"normal", BlendMode::normal},
                                         {"multiply", BlendMode::multiply},
                                         {"screen", BlendMode::screen},
                                         {"overlay", BlendMode::overlay},
                                         {"darken", BlendMode::darken},
                                         {"lighten", BlendMode::lighten},
                                         {"color-dodge", BlendMode::color_dodge},
                                         {"color-burn", BlendMode::color_burn},
                                         {"hard-light", BlendMode::hard_light},
                                         {"soft-light", BlendMode::soft_light},
                                         {"difference", BlendMode::difference},
                                         {"exclusion", BlendMode::exclusion},
                                         {"hue", BlendMode::hue},
                                         {"saturation", BlendMode::saturation},
                                         {"color", BlendMode::color},
                                         {"luminosity", BlendMode::luminosity}})};
}

fe::ColorMatrix read_color_matrix(const PrimitiveReader& in) {
  enum class Type { matrix, saturate, hue_rotate, luminance };
  const auto type = in.keyword<Type>("type", {{"matrix", Type::matrix},
                                              {"saturate", Type::saturate},
                                              {"hueRotate", Type::hue_rotate},
                                              {"luminanceToAlpha", Type::luminance}});
  if (type == Type::luminance) {
    return luminance_to_alpha_matrix();
  }
  fe::ColorMatrix matrix;
  const std::size_t columns = matrix.rows.front().size();
  const std::vector<double> values = in.numbers("values");
  if (values.size() != (type == Type::matrix ? matrix.rows.size() * columns : 1)) {
    if (!values.empty()) {
      in.warn("values", "the input passes through");
    }
    return matrix;
  }
  if (type != Type::matrix) {
    return type == Type::saturate ? saturation_matrix(values[0]) : hue_rotation_matrix(values[0]);
  }
  for (std::size_t index = 0; index < values.size(); ++index) {
    matrix.rows[index / columns][index % columns] = static_cast<float>(values[index]);
  }
  return matrix;
}

scene::FilterOperation read_composite(const PrimitiveReader& in) {
  const auto operation =
      in.keyword<std::optional<fe::Operator>>("operator", {{"over", fe::Operator::over},
                                                           {"in", fe::Operator::in},
                                                           {"out", fe::Operator::out},
                                                           {"atop", fe::Operator::atop},
                                                           {"xor", fe::Operator::exclusive_or},
                                                           {"lighter", fe::Operator::lighter},
                                                           {"arithmetic", std::nullopt}});
  if (operation) {
    return fe::Composite{*operation};
  }
  const auto factor = [&](std::string_view name) { return static_cast<float>(in.number(name, 0)); };
  return fe::Arithmetic{factor("k1"), factor("k2"), factor("k3"), factor("k4")};
}

scene::FilterOperation read_convolve_matrix(const PrimitiveReader& in) {
  const auto refuse = [&](std::string_view name) {
    in.warn(name, "the result is transparent");
    return fe::Flood{};
  };
  const Size order = in.pair("order").value_or(Size{3, 3});
  if (order.width < 1 || order.height < 1) {
    return refuse("order");
  }
  const std::vector<double> kernel = in.numbers("kernelMatrix");
  if (std::trunc(order.width) * std::trunc(order.height) != static_cast<double>(kernel.size())) {
    return refuse("kernelMatrix");
  }
  fe::ConvolveMatrix matrix{static_cast<int>(order.width), static_cast<int>(order.height)};
  matrix.target_x = in.integer("targetX").value_or(matrix.columns / 2);
  matrix.target_y = in.integer("targetY").value_or(matrix.rows / 2);
  if (matrix.target_x < 0 || matrix.target_x >= matrix.columns) {
    return refuse("targetX");
  }
  if (matrix.target_y < 0 || matrix.target_y >= matrix.rows) {
    return refuse("targetY");
  }

  double divisor = in.number("divisor", 0);
  if (divisor == 0) {
    // Decimal weights that sum to zero leave a rounding error.
    constexpr double negligible = 1e-9;
    const double sum = std::accumulate(kernel.begin(), kernel.end(), 0.0);
    divisor = std::abs(sum) < negligible ? 1 : sum;
  }
  for (const double weight : kernel) {
    constexpr double heaviest = 1e30;
    matrix.weights.push_back(static_cast<float>(std::clamp(weight / divisor, -heaviest, heaviest)));
  }
  matrix.bias = static_cast<float>(in.number("bias", 0));
  matrix.edge_mode = in.keyword<fe::EdgeMode>("edgeMode", {{"duplicate", fe::EdgeMode::duplicate},
                                                           {"wrap", fe::EdgeMode::wrap},
                                                           {"none", fe::EdgeMode::none}});
  matrix.preserve_alpha = in.keyword<bool>("preserveAlpha", {{"false", false}, {"true", true}});
  return matrix;
}

fe::DisplacementMap read_displacement_map(const PrimitiveReader& in) {
  const auto channel = [&](std::string_view name) {
    return in.keyword<fe::Channel>(name, {{"A", fe::Channel::alpha},
                                          {"R", fe::Channel::red},
                                          {"G", fe::Channel::green},
                                          {"B", fe::Channel::blue}});
  };
  const double scale = in.number("scale", 0);
  return {in.in_user_units({scale, scale}), channel("xChannelSelector"),
          channel("yChannelSelector")};
}

fe::Morphology read_morphology(const PrimitiveReader& in) {
  const Size radius = in.pair("radius").value_or(Size{});
  if (radius.width < 0 || radius.height < 0) {
    in.warn("radius", "0 is used for the negative one");
  }
  return {in.keyword<fe::Extreme>("operator",
                                  {{"erode", fe::Extreme::erode}, {"dilate", fe::Extreme::dilate}}),
          in.in_user_units({std::max(0.0, radius.width), std::max(0.0, radius.height)})};
}

fe::Turbulence read_turbulence(const PrimitiveReader& in) {
  Size frequency = in.pair("baseFrequency").value_or(Size{});
  if (frequency.width < 0 || frequency.height < 0) {
    in.warn("baseFrequency", "0 is used");
    frequency = {};
  }
  return {in.keyword<fe::Noise>("type", {{"turbulence", fe::Noise::turbulence},
                                         {"fractalNoise", fe::Noise::fractal}}),
          frequency, in.integer("numOctaves").value_or(1), in.integer("seed").value_or(0),
          in.keyword<bool>("stitchTiles", {{"noStitch", false}, {"stitch", true}})};
}

void warn_of_ignored_attributes(const PrimitiveReader& in) {
  const auto warn_unless = [&](std::string_view name, std::string_view harmless) {
    const std::optional<dom::Attribute> attribute = in.attribute(name);
    if (attribute && trim(attribute->value) != harmless) {
      in.task().warn(Code::unsupported, attribute->position,
                     concat(name, " on <", in.element.name(), "> is not supported; ignored"));
    }
  };
  warn_unless("kernelUnitLength", "");
  if (in.tag() == dom::Tag::fe_gaussian_blur) {
    warn_unless("edgeMode", "none");
  }
}

}  // namespace

scene::FilterOperation read_operation(const PrimitiveReader& in) {
  warn_of_ignored_attributes(in);
  switch (in.tag()) {
    case dom::Tag::fe_blend:
      return read_blend(in);
    case dom::Tag::fe_color_matrix:
      return read_color_matrix(in);
    case dom::Tag::fe_component_transfer:
      return read_component_transfer(in);
    case dom::Tag::fe_composite:
      return read_composite(in);
    case dom::Tag::fe_convolve_matrix:
      return read_convolve_matrix(in);
    case dom::Tag::fe_diffuse_lighting:
      return read_lighting(in, fe::Reflection::diffuse);
    case dom::Tag::fe_displacement_map:
      return read_displacement_map(in);
    case dom::Tag::fe_gaussian_blur:
      return fe::GaussianBlur{read_extent(in, "stdDeviation", 0)};
    case dom::Tag::fe_merge:
      return fe::Merge{};
    case dom::Tag::fe_morphology:
      return read_morphology(in);
    case dom::Tag::fe_offset:
      return fe::Offset{read_shift(in, 0)};
    case dom::Tag::fe_specular_lighting:
      return read_lighting(in, fe::Reflection::specular);
    case dom::Tag::fe_tile:
      return fe::Tile{};
    case dom::Tag::fe_turbulence:
      return read_turbulence(in);
    default:
      return fe::Flood{flood_color_of(in.style())};
  }
}

DropShadow read_drop_shadow(const PrimitiveReader& in) {
  constexpr double fallback = 2;
  return {read_extent(in, "stdDeviation", fallback), read_shift(in, fallback),
          flood_color_of(in.style())};
}

}  // namespace panto::layout

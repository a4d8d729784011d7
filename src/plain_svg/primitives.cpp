#include "plain_svg/primitives.hpp"

#include <cmath>
#include <cstddef>
#include <initializer_list>
#include <string>
#include <variant>

#include "base/strings.hpp"
#include "plain_svg/transfer.hpp"

namespace panto::plain_svg {
namespace {

namespace fe = scene::fe;

/// `names` are in the order of the enumeration.
template <class Enum>
std::string_view keyword(Enum value, std::initializer_list<std::string_view> names) {
  return names.begin()[static_cast<std::size_t>(value)];
}

template <class Numbers>
void append_numbers(std::string& list, const Numbers& numbers) {
  for (const double number : numbers) {
    list += concat(list.empty() ? "" : " ", significant_text(number));
  }
}

std::string pair_text(Size pair, int digits = 6) {
  const std::string first = significant_text(pair.width, digits);
  const std::string second = significant_text(pair.height, digits);
  return first == second ? first : concat(first, " ", second);
}

/// A visitor of FilterOperation.
struct PrimitiveSpeller {
  const Precision& precision;

  Tag operator()(const fe::Arithmetic& sum) const {
    return Tag("feComposite")
        .set("operator", "arithmetic")
        .set_unless("k1", significant_text(sum.k1), "0")
        .set_unless("k2", significant_text(sum.k2), "0")
        .set_unless("k3", significant_text(sum.k3), "0")
        .set_unless("k4", significant_text(sum.k4), "0");
  }

  Tag operator()(const fe::Blend& blend) const {
    return Tag("feBlend").set_unless("mode", blend_mode_name(blend.mode), "normal");
  }

  Tag operator()(const fe::ColorMatrix& matrix) const {
    std::string values;
    for (const auto& row : matrix.rows) {
      append_numbers(values, row);
    }
    return Tag("feColorMatrix").set("values", values);
  }

  Tag operator()(const fe::ComponentTransfer& transfer) const {
    return component_transfer_tag(transfer);
  }

  Tag operator()(const fe::Composite& composite) const {
    if (composite.operation == fe::Operator::lighter) {
      return (*this)(fe::Arithmetic{.k2 = 1, .k3 = 1});
    }
    return Tag("feComposite")
        .set_unless("operator", keyword(composite.operation, {"over", "in", "out", "atop", "xor"}),
                    "over");
  }

  Tag operator()(const fe::ConvolveMatrix& matrix) const {
    std::string weights;
    append_numbers(weights, matrix.weights);
    return Tag("feConvolveMatrix")
        .set("order", pair_text({1.0 * matrix.columns, 1.0 * matrix.rows}))
        .set("kernelMatrix", weights)
        .set("divisor", "1")
        .set_unless("bias", significant_text(matrix.bias), "0")
        .set_unless("targetX", std::to_string(matrix.target_x), std::to_string(matrix.columns / 2))
        .set_unless("targetY", std::to_string(matrix.target_y), std::to_string(matrix.rows / 2))
        .set_unless("edgeMode", keyword(matrix.edge_mode, {"none", "duplicate", "wrap"}),
                    "duplicate")
        .set_unless("preserveAlpha", matrix.preserve_alpha ? "true" : "false", "false");
  }

  Tag operator()(const fe::DisplacementMap& map) const {
    return Tag("feDisplacementMap")
        .set("scale", significant_text(larger_scale(map)))
        .set_unless("xChannelSelector", keyword(map.x_channel, {"R", "G", "B", "A"}), "A")
        .set_unless("yChannelSelector", keyword(map.y_channel, {"R", "G", "B", "A"}), "A");
  }

  Tag operator()(const fe::Flood& flood) const {
    return Tag("feFlood")
        .set_unless("flood-color", color_text(flood.color), "#000")
        .set_unless("flood-opacity", fraction_text(flood.color.alpha), "1");
  }

  Tag operator()(const fe::GaussianBlur& blur) const {
    // In SVG 1.1's first edition a deviation of zero gives a transparent result.
    return blur.deviation == Size{}
               ? Tag("feOffset")
               : Tag("feGaussianBlur").set("stdDeviation", pair_text(blur.deviation));
  }

  Tag operator()(const fe::Image& /*image*/) const { return Tag("feImage"); }

  Tag operator()(const fe::Lighting& lighting) const {
    const bool is_diffuse = lighting.reflection == fe::Reflection::diffuse;
    return Tag(is_diffuse ? "feDiffuseLighting" : "feSpecularLighting")
        .set_unless("lighting-color", color_text(lighting.color), "#fff")
        .set_unless("surfaceScale", significant_text(lighting.surface_scale), "1")
        .set_unless(is_diffuse ? "diffuseConstant" : "specularConstant",
                    significant_text(lighting.constant), "1")
        .set_unless("specularExponent", significant_text(lighting.exponent), "1")
        .add(std::visit(*this, lighting.light));
  }

  Tag operator()(const fe::DistantLight& light) const {
    return Tag("feDistantLight")
        .set("azimuth", significant_text(light.azimuth))
        .set("elevation", significant_text(light.elevation));
  }

  Tag operator()(const fe::PointLight& light) const { return lamp("fePointLight", light.position); }

  Tag operator()(const fe::SpotLight& light) const {
    return lamp("feSpotLight", light.position)
        .set("pointsAtX", precision.text(light.target.place.x))
        .set("pointsAtY", precision.text(light.target.place.y))
        .set("pointsAtZ", precision.text(light.target.height))
        .set_unless("specularExponent", significant_text(light.exponent), "1")
        .set_unless("limitingConeAngle", significant_text(light.cone_angle), "90");
  }

  Tag operator()(const fe::Merge& /*merge*/) const { return Tag("feMerge"); }

  Tag operator()(const fe::Morphology& morphology) const {
    return morphology.radius == Size{}
               ? Tag("feOffset")
               : Tag("feMorphology")
                     .set("operator", keyword(morphology.extreme, {"erode", "dilate"}))
                     .set("radius", pair_text(morphology.radius));
  }

  Tag operator()(const fe::Offset& offset) const {
    return Tag("feOffset")
        .set_unless("dx", precision.text(offset.shift.x), "0")
        .set_unless("dy", precision.text(offset.shift.y), "0");
  }

  Tag operator()(const fe::Tile& /*tile*/) const { return Tag("feTile"); }

  Tag operator()(const fe::Turbulence& noise) const {
    // Each octave doubles the frequency's error.
    constexpr int frequency_digits = 9;
    return Tag("feTurbulence")
        .set_unless("type", keyword(noise.noise, {"turbulence", "fractalNoise"}), "turbulence")
        .set("baseFrequency", pair_text(noise.frequency, frequency_digits))
        .set_unless("numOctaves", std::to_string(noise.octaves), "1")
        .set_unless("seed", std::to_string(noise.seed), "0")
        .set_unless("stitchTiles", noise.stitch ? "stitch" : "noStitch", "noStitch");
  }

  Tag lamp(std::string_view name, const fe::LightPosition& position) const {
    return Tag(name)
        .set("x", precision.text(position.place.x))
        .set("y", precision.text(position.place.y))
        .set("z", precision.text(position.height));
  }
};

}  // namespace

Tag primitive_tag(const scene::FilterOperation& operation, const Precision& precision) {
  return std::visit(PrimitiveSpeller{precision}, operation);
}

double larger_scale(const fe::DisplacementMap& map) {
  return std::abs(map.scale.width) > std::abs(map.scale.height) ? map.scale.width
                                                                : map.scale.height;
}

std::string_view blend_mode_name(BlendMode mode) {
  return keyword(mode, {"normal", "multiply", "screen", "overlay", "darken", "lighten",
                        "color-dodge", "color-burn", "hard-light", "soft-light", "difference",
                        "exclusion", "hue", "saturation", "color", "luminosity", "plus-lighter"});
}

}  // namespace panto::plain_svg

#include "layout/filter/functions.hpp"

#include <array>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

#include "geometry/matrix.hpp"
#include "layout/core/nodes.hpp"

namespace panto::layout {
namespace {

using scene::fe::ColorMatrix;
using ChannelMix = std::array<std::array<double, 3>, 3>;

constexpr ChannelMix same_channels{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
constexpr ChannelMix gray_channels{
    {{0.213, 0.715, 0.072}, {0.213, 0.715, 0.072}, {0.213, 0.715, 0.072}}};
constexpr ChannelMix sepia_channels{
    {{0.393, 0.769, 0.189}, {0.349, 0.686, 0.168}, {0.272, 0.534, 0.131}}};
constexpr ChannelMix quarter_turn_channels{
    {{-0.213, -0.715, 0.928}, {0.143, 0.140, -0.283}, {-0.787, 0.715, 0.072}}};

// Goes from no change, at 0, to `target`, at 1.
ColorMatrix mix_towards(const ChannelMix& target, double amount) {
  ColorMatrix matrix;
  for (std::size_t row = 0; row < target.size(); ++row) {
    for (std::size_t column = 0; column < target.size(); ++column) {
      matrix.rows[row][column] = static_cast<float>(same_channels[row][column] * (1 - amount) +
                                                    target[row][column] * amount);
    }
  }
  return matrix;
}

ColorMatrix linear_channels(double slope, double intercept) {
  ColorMatrix matrix;
  for (std::size_t channel = 0; channel < same_channels.size(); ++channel) {
    matrix.rows[channel][channel] = static_cast<float>(slope);
    matrix.rows[channel].back() = static_cast<float>(intercept);
  }
  return matrix;
}

ColorMatrix opacity_matrix(double amount) {
  ColorMatrix matrix;
  matrix.rows.back() = {0, 0, 0, static_cast<float>(amount), 0};
  return matrix;
}

scene::FilterOperation operation_of(const style::SimpleFilter& function) {
  const double amount = function.amount;
  switch (function.kind) {
    case style::FilterKind::brightness:
      return linear_channels(amount, 0);
    case style::FilterKind::contrast:
      return linear_channels(amount, (1 - amount) / 2);
    case style::FilterKind::grayscale:
      return saturation_matrix(1 - amount);
    case style::FilterKind::hue_rotate:
      return hue_rotation_matrix(amount);
    case style::FilterKind::invert:
      return linear_channels(1 - 2 * amount, amount);
    case style::FilterKind::opacity:
      return opacity_matrix(amount);
    case style::FilterKind::saturate:
      return saturation_matrix(amount);
    case style::FilterKind::sepia:
      return mix_towards(sepia_channels, amount);
    case style::FilterKind::blur:
      break;
  }
  return scene::fe::GaussianBlur{{amount, amount}};
}

scene::FilterPrimitive function_primitive(scene::FilterOperation operation, const Box& region) {
  return {std::move(operation),
          {scene::StandardInput::source_graphic},
          region,
          ColorInterpolation::srgb};
}

}  // namespace

scene::Filter simple_filter(const style::SimpleFilter& function, const Box& input) {
  const double reach = function.kind == style::FilterKind::blur ? function.amount * blur_reach : 0;
  const Box region = inflated(input, reach, reach);
  return {region, {function_primitive(operation_of(function), region)}};
}

scene::Filter shadow_filter(const style::Shadow& shadow, const Color& color, const Box& input) {
  const double reach = shadow.blur * blur_reach;
  const Matrix shift = translation(shadow.offset);
  scene::Filter filter{united(input, shift * inflated(input, reach, reach)), {}};
  append_drop_shadow(filter, {{shadow.blur, shadow.blur}, shadow.offset, color},
                     function_primitive({}, filter.region));
  return filter;
}

ColorMatrix saturation_matrix(double amount) {
  return mix_towards(gray_channels, 1 - amount);
}

ColorMatrix hue_rotation_matrix(double degrees) {
  ColorMatrix matrix = saturation_matrix(std::cos(to_radians(degrees)));
  const double sine = std::sin(to_radians(degrees));
  for (std::size_t row = 0; row < quarter_turn_channels.size(); ++row) {
    for (std::size_t column = 0; column < quarter_turn_channels.size(); ++column) {
      matrix.rows[row][column] += static_cast<float>(sine * quarter_turn_channels[row][column]);
    }
  }
  return matrix;
}

ColorMatrix luminance_to_alpha_matrix() {
  return {{{{}, {}, {}, {0.2125F, 0.7154F, 0.0721F, 0, 0}}}};
}

void append_drop_shadow(scene::Filter& filter, const DropShadow& shadow,
                        const scene::FilterPrimitive& like) {
  const auto append = [&](scene::FilterOperation operation, std::vector<scene::FilterInput> inputs,
                          const Box& subregion) -> scene::FilterInput {
    filter.primitives.push_back(
        {std::move(operation), std::move(inputs), subregion, like.interpolation});
    return filter.primitives.size() - 1;
  };
  const Box& subregion = like.subregion;
  const Box before_offset = translation(-shadow.offset) * subregion;
  const auto blurred = append(scene::fe::GaussianBlur{shadow.deviation}, like.inputs,
                              united(subregion, before_offset));
  const auto moved = append(scene::fe::Offset{shadow.offset}, {blurred}, subregion);
  const auto color = append(scene::fe::Flood{shadow.color}, {}, subregion);
  const auto colored =
      append(scene::fe::Composite{scene::fe::Operator::in}, {color, moved}, subregion);
  append(scene::fe::Merge{}, {colored, like.inputs.front()}, subregion);
}

}  // namespace panto::layout

// Colour spaces, and converting and mixing in them (CSS Color 4, sections 10 to 12).
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "css/values/keyword.hpp"
#include "panto/color.hpp"

namespace panto::css {

/// Those up to `xyz_d65` can be named in `color()`.
enum class ColorSpace : std::uint8_t {
  srgb,
  srgb_linear,
  display_p3,
  display_p3_linear,
  a98_rgb,
  prophoto_rgb,
  rec2020,
  xyz_d50,
  xyz_d65,
  lab,
  oklab,
  hsl,
  hwb,
  lch,
  oklch
};
constexpr std::string_view keywords_of(ColorSpace) {
  return "srgb srgb-linear display-p3 display-p3-linear a98-rgb prophoto-rgb rec2020 xyz-d50 "
         "xyz-d65|xyz lab oklab hsl hwb lch oklch";
}

PANTO_KEYWORD_ENUM(HueMethod, shorter, longer, increasing, decreasing);

/// Three channels in the units that the space's own function has for numbers, and alpha. NaN is
/// `none`.
struct SpaceColor {
  ColorSpace space = ColorSpace::srgb;
  std::array<double, 4> channels{};
};

inline constexpr std::size_t alpha_channel = 3;

struct MixingMethod {
  ColorSpace space = ColorSpace::oklab;
  HueMethod hue = HueMethod::shorter;

  bool operator==(const MixingMethod&) const = default;
};

std::optional<std::size_t> hue_channel(ColorSpace space);

SpaceColor from_srgb(panto::Color color);
/// Not clamped to the gamut.
panto::Color to_srgb(const SpaceColor& color);
/// Missing channels stay missing where the new space has their like, and a grey has no hue.
SpaceColor convert(const SpaceColor& color, ColorSpace space);
SpaceColor mix(const SpaceColor& from, const SpaceColor& to, double progress, MixingMethod method);

/// `in oklch longer hue` and the like.
std::optional<MixingMethod> take_mixing_method(Reader& in);
std::string serialize(MixingMethod method);

}  // namespace panto::css

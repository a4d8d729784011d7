#include "css/values/color_space.hpp"

#include <cmath>
#include <limits>

#include "base/strings.hpp"
#include "css/values/color_conversion.hpp"
#include "css/values/keyword.hpp"
#include "css/values/quantity.hpp"

namespace panto::css {
namespace {

constexpr double missing_channel = std::numeric_limits<double>::quiet_NaN();

/// A letter for each channel; those with one letter are analogous (section 12.2).
std::string_view channel_families(ColorSpace space) {
  switch (space) {
    case ColorSpace::lab:
    case ColorSpace::oklab:
      return "lAB";
    case ColorSpace::lch:
    case ColorSpace::oklch:
      return "lch";
    case ColorSpace::hsl:
      return "hcl";
    case ColorSpace::hwb:
      return "hwk";
    default:
      return "rgb";
  }
}

/// The thresholds allow for rounding in conversions (section 4.4.1).
bool is_achromatic(const ColorVector& channels, ColorSpace space) {
  switch (space) {
    case ColorSpace::hsl:
      return channels[1] <= 0.001;
    case ColorSpace::hwb:
      return channels[1] + channels[2] >= 99.999;
    case ColorSpace::lch:
      return channels[1] <= 0.0015;
    default:
      return channels[1] <= 0.000004;
  }
}

ColorVector present_channels(const SpaceColor& color) {
  return {to_finite(color.channels[0]), to_finite(color.channels[1]), to_finite(color.channels[2])};
}

// Section 12.4.
double mix_hues(double from, double to, double progress, HueMethod method) {
  from = normalize_hue(from);
  double turn = normalize_hue(to) - from;
  const bool goes_the_other_way = (method == HueMethod::shorter && std::abs(turn) > 180) ||
                                  (method == HueMethod::longer && std::abs(turn) < 180) ||
                                  (method == HueMethod::increasing && turn < 0) ||
                                  (method == HueMethod::decreasing && turn > 0);
  if (goes_the_other_way) {
    turn += turn > 0 ? -360 : 360;
  }
  return normalize_hue(from + turn * progress);
}

}  // namespace

std::optional<std::size_t> hue_channel(ColorSpace space) {
  const std::size_t index = channel_families(space).find('h');
  return index != std::string_view::npos ? std::optional(index) : std::nullopt;
}

SpaceColor from_srgb(panto::Color color) {
  return {ColorSpace::srgb, {color.red, color.green, color.blue, color.alpha}};
}

panto::Color to_srgb(const SpaceColor& color) {
  const ColorVector rgb = convert_channels(present_channels(color), color.space, ColorSpace::srgb);
  const auto narrow = [](double channel) { return static_cast<float>(to_finite(channel)); };
  return {narrow(rgb[0]), narrow(rgb[1]), narrow(rgb[2]), narrow(color.channels[alpha_channel])};
}

SpaceColor convert(const SpaceColor& color, ColorSpace space) {
  if (color.space == space) {
    return color;
  }
  const ColorVector channels = convert_channels(present_channels(color), color.space, space);
  SpaceColor result{space, {channels[0], channels[1], channels[2], color.channels[alpha_channel]}};
  if (const std::optional<std::size_t> hue = hue_channel(space);
      hue && is_achromatic(channels, space)) {
    result.channels[*hue] = missing_channel;
  }
  for (std::size_t i = 0; i < alpha_channel; ++i) {
    const std::size_t analogue = channel_families(space).find(channel_families(color.space)[i]);
    if (std::isnan(color.channels[i]) && analogue != std::string_view::npos) {
      result.channels[analogue] = missing_channel;
    }
  }
  return result;
}

SpaceColor mix(const SpaceColor& from, const SpaceColor& to, double progress, MixingMethod method) {
  std::array<double, 4> a = convert(from, method.space).channels;
  std::array<double, 4> b = convert(to, method.space).channels;
  for (std::size_t i = 0; i < a.size(); ++i) {
    a[i] = std::isnan(a[i]) ? b[i] : a[i];
    b[i] = std::isnan(b[i]) ? a[i] : b[i];
  }
  const double alpha = std::lerp(a[alpha_channel], b[alpha_channel], progress);
  // Premultiplying gives the more opaque colour more say.
  const double share = alpha > 0 ? b[alpha_channel] * progress / alpha : progress;
  SpaceColor result{method.space, {0, 0, 0, alpha}};
  for (std::size_t i = 0; i < alpha_channel; ++i) {
    result.channels[i] = i == hue_channel(method.space) ? mix_hues(a[i], b[i], progress, method.hue)
                                                        : std::lerp(a[i], b[i], share);
  }
  return result;
}

std::optional<MixingMethod> take_mixing_method(Reader& in) {
  return attempt(in, [](Reader& ahead) -> std::optional<MixingMethod> {
    const std::optional<ColorSpace> space =
        ahead.take_ident("in") ? take_keyword<ColorSpace>(ahead) : std::nullopt;
    if (!space) {
      return std::nullopt;
    }
    const std::optional<HueMethod> hue = take_keyword<HueMethod>(ahead);
    if (hue && !(hue_channel(*space) && ahead.take_ident("hue"))) {
      return std::nullopt;
    }
    return MixingMethod{*space, hue.value_or(HueMethod::shorter)};
  });
}

std::string serialize(MixingMethod method) {
  return concat("in ", serialize(method.space),
                method.hue == HueMethod::shorter ? "" : concat(" ", serialize(method.hue), " hue"));
}

}  // namespace panto::css

// The values of the font properties (CSS Fonts 4).
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "style/properties/vocabulary.hpp"

namespace panto::style {

/// The initial generic family, under WebKit's name for it. It serialises as `serif`.
inline constexpr std::string_view standard_family = "-webkit-standard";

struct FontFamily {
  std::string name;
  /// Whether the name is a keyword such as `serif`, which is then in lower case.
  bool is_generic = false;

  bool operator==(const FontFamily&) const = default;
};

PANTO_KEYWORD_ENUM(FontSlant, normal, italic, oblique);

struct FontStyle {
  FontSlant slant = FontSlant::normal;
  /// For `oblique`.
  Angle angle{14};

  bool operator==(const FontStyle&) const = default;
};

struct LineHeight {
  double amount = 0;
  /// Whether the amount multiplies the font size, or else is in pixels.
  bool is_factor = false;

  double resolve(double font_size) const { return is_factor ? amount * font_size : amount; }
  bool operator==(const LineHeight&) const = default;
};

/// An OpenType feature or axis.
struct FontSetting {
  /// Four characters, the first in the highest byte.
  std::uint32_t tag = 0;
  double value = 1;

  bool operator==(const FontSetting&) const = default;
};

/// Empty for `normal`. The last for a tag wins.
struct FontSettings : std::vector<FontSetting> {};

struct FontVariant {
  /// As they serialise; empty for `normal`.
  std::string keywords;
  FontSettings features;

  bool operator==(const FontVariant&) const = default;
};

enum class VariantGroup : std::uint8_t { ligatures, numeric, east_asian };

PANTO_KEYWORD_ENUM(FontKerning, automatic, normal, none);

PANTO_KEYWORD_ENUM(FontVariantCaps, normal, small_caps, all_small_caps, petite_caps,
                   all_petite_caps, unicase, titling_caps);

PANTO_KEYWORD_ENUM(FontVariantPosition, normal, sub, super);

PANTO_KEYWORD_ENUM(FontVariantEmoji, normal, text, emoji, unicode);

PANTO_KEYWORD_ENUM(AutoOrNone, automatic, none);

double em_of(const Reader& in);
/// A length whose percentages refer to the font size.
std::optional<double> take_font_relative_pixels(Reader& in);

std::optional<FontFamily> take_font_family(Reader& in);
std::optional<double> take_font_weight(Reader& in);
std::optional<FontStyle> take_font_style(Reader& in);
std::optional<Percentage> take_font_stretch(Reader& in);
std::optional<LineHeight> take_line_height(Reader& in);
std::optional<FontSettings> take_feature_settings(Reader& in);
std::optional<FontSettings> take_variation_settings(Reader& in);

/// Adds the next keyword to `variant`, if it belongs to the group and contradicts none before it.
bool take_variant_keyword(Reader& in, VariantGroup group, FontVariant& variant);
std::optional<FontVariant> take_variant_group(Reader& in, VariantGroup group);
template <VariantGroup group>
std::optional<FontVariant> take_font_variant(Reader& in) {
  return take_variant_group(in, group);
}

std::string serialize(const FontFamily& family);
std::string serialize(const FontStyle& style);
std::string serialize(const LineHeight& height);
std::string serialize(const FontSetting& setting);
std::string serialize(const FontSettings& settings);
std::string serialize(const FontVariant& variant);

std::optional<LineHeight> weighted_sum(const LineHeight& one, double one_weight,
                                       const LineHeight& other, double other_weight);
std::optional<FontSettings> weighted_sum(const FontSettings& one, double one_weight,
                                         const FontSettings& other, double other_weight);

}  // namespace panto::style

// What a piece of text asks of its fonts, in the terms of CSS Fonts Level 4.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "panto/color.hpp"

namespace panto::text {

/// Four letters that name an OpenType table, feature, axis or script.
using FontTag = std::uint32_t;

/// A shorter name is padded with spaces.
constexpr FontTag make_tag(std::string_view letters) {
  FontTag tag = 0;
  for (std::size_t i = 0; i < sizeof(FontTag); ++i) {
    tag = tag << 8 | static_cast<unsigned char>(i < letters.size() ? letters[i] : ' ');
  }
  return tag;
}

struct Feature {
  FontTag tag = 0;
  std::uint32_t value = 1;

  bool operator==(const Feature&) const = default;
};

struct Variation {
  FontTag axis = 0;
  float value = 0;

  bool operator==(const Variation&) const = default;
};

struct FontFamily {
  std::string name;
  /// Whether the name is a keyword such as `serif`, and not a family that happens to be so named.
  bool is_generic = false;
  /// For a generic family, a language in which it may stand for other fonts; or empty.
  std::string language;

  bool operator==(const FontFamily&) const = default;
};

enum class Slant : std::uint8_t { normal, italic, oblique };

/// How to show an emoji that no variation selector follows (section 9.3).
enum class EmojiPreference : std::uint8_t { none, text, emoji, unicode };

/// The background that a colour font's palette should suit.
enum class Palette : std::uint8_t { any, light, dark };

struct PaletteColor {
  std::uint32_t index = 0;
  Color color;

  bool operator==(const PaletteColor&) const = default;
};

/// What holds for the fonts of one family alone.
struct FamilySettings {
  std::string family;
  std::vector<Feature> features;
  /// The index counts where any palette will do.
  Palette palette = Palette::any;
  unsigned palette_index = 0;
  /// In place of the palette's own. The last for an index wins.
  std::vector<PaletteColor> colors;

  bool operator==(const FamilySettings&) const = default;
};

inline constexpr float normal_weight = 400;
inline constexpr float bold_weight = 700;
inline constexpr float normal_stretch = 100;
inline constexpr float default_oblique_angle = 14;

/// Fonts are unhinted and measured in ems, so a request has no size.
struct FontRequest {
  /// In order of preference. The default family, `serif`, always follows them.
  std::vector<FontFamily> families;
  /// From 1 to 1000.
  float weight = normal_weight;
  /// In percent.
  float stretch = normal_stretch;
  Slant slant = Slant::normal;
  /// In degrees, clockwise; for `Slant::oblique`.
  float oblique_angle = default_oblique_angle;
  bool may_synthesize_bold = true;
  bool may_synthesize_slant = true;
  /// Applied after those that weight, stretch and slant imply. The last for an axis wins.
  std::vector<Variation> variations;
  EmojiPreference emoji = EmojiPreference::none;
  Palette palette = Palette::any;
  std::vector<FamilySettings> family_settings;

  bool operator==(const FontRequest&) const = default;
};

}  // namespace panto::text

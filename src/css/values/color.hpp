#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "css/values/reader.hpp"
#include "panto/color.hpp"

namespace panto::css {

struct ColorFormula;

/// A computed `<color>`. It keeps `currentcolor` unresolved, as that is what children inherit.
class Color {
 public:
  /// Legacy colours interpolate in sRGB, and the others in Oklab (CSS Color 4, section 12.1).
  enum class Kind : std::uint8_t { legacy, modern };

  /// Transparent.
  Color() = default;
  /// The channels may lie outside sRGB's gamut.
  explicit Color(panto::Color srgb, Kind kind = Kind::legacy) : fixed_(srgb), kind_(kind) {}
  /// For `color-mix()` and relative colours that hold `currentcolor`.
  explicit Color(std::shared_ptr<const ColorFormula> formula);
  static Color current();

  /// With all channels between 0 and 1. `current` is the element's `color`.
  panto::Color resolve(panto::Color current) const;
  bool uses_current() const { return current_share_ != 0 || formula_ != nullptr; }
  Kind kind() const { return kind_; }

  bool operator==(const Color& other) const;

  /// Of premultiplied colours. Nothing if either is a formula.
  friend std::optional<Color> weighted_sum(const Color& one, double one_weight, const Color& other,
                                           double other_weight);
  friend std::string serialize(const Color& color);
  friend std::size_t hash_value(const Color& color);

 private:
  // Premultiplied, the colour is fixed_ + current_share_ * currentcolor.
  panto::Color fixed_;
  float current_share_ = 0;
  Kind kind_ = Kind::legacy;
  std::shared_ptr<const ColorFormula> formula_;
};

/// All of CSS Color 4 and 5 but ICC profiles and `device-cmyk()`.
std::optional<Color> take_color(Reader& in);
/// The quick way, without tokens, for a text that is `#` and digits or a colour's name.
std::optional<Color> parse_plain_color(std::string_view text);
/// A whole text of the caller's, such as a background. `currentcolor` is black.
std::optional<panto::Color> parse_color(std::string_view text);

}  // namespace panto::css

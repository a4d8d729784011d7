// The rows of the two tables, as the code in this folder reads them.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <span>
#include <string_view>

#include "css/values/reader.hpp"
#include "style/properties/property.hpp"
#include "style/properties/value.hpp"

namespace panto::style {

using Traits = std::uint16_t;

namespace traits {

inline constexpr Traits plain = 0;
inline constexpr Traits inherited = 1 << 0;
inline constexpr Traits not_animated = 1 << 1;
// The range that animation is clamped to.
inline constexpr Traits never_negative = 1 << 2;
inline constexpr Traits up_to_one = 1 << 3;
inline constexpr Traits at_least_one = 1 << 4;
// The elements on which it is a presentation attribute (SVG 2, section 6.6).
inline constexpr Traits on_rect = 1 << 5;
/// `svg`, `symbol`, `use`, `image` and `foreignObject`.
inline constexpr Traits on_frames = 1 << 6;
inline constexpr Traits on_circle = 1 << 7;
inline constexpr Traits on_ellipse = 1 << 8;
inline constexpr Traits on_path = 1 << 9;
inline constexpr Traits on_others = 1 << 10;
inline constexpr Traits on_rectangles = on_rect | on_frames;
inline constexpr Traits attribute = on_rectangles | on_circle | on_ellipse | on_path | on_others;

}  // namespace traits

struct PropertyRow {
  std::string_view name;
  std::string_view initial;
  Traits traits = traits::plain;
  std::optional<Value> (*parse)(css::Reader& in) = nullptr;
  /// Brings an animated value into the property's range.
  Value (*constrain)(const Value& value, Traits traits) = nullptr;
};

const PropertyRow& row_of(Property property);

class Expansion;

struct ShorthandRow {
  static constexpr std::size_t most_longhands = 20;

  constexpr ShorthandRow(std::string_view name, bool (*parse)(css::Reader&, Expansion&),
                         std::initializer_list<Property> longhands, Traits traits = traits::plain)
      : name(name), parse(parse), traits(traits) {
    for (const Property property : longhands) {
      longhands_[longhand_count_++] = property;
    }
  }

  std::span<const Property> longhands() const { return {longhands_.data(), longhand_count_}; }

  std::string_view name;
  /// May move and then fail.
  bool (*parse)(css::Reader& in, Expansion& out);
  Traits traits;

 private:
  std::array<Property, most_longhands> longhands_{};
  std::size_t longhand_count_ = 0;
};

std::span<const ShorthandRow> shorthand_rows();

}  // namespace panto::style

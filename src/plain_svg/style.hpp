// The inherited presentation attributes, which an element need not repeat after its parent.
#pragma once

#include <bitset>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace panto::plain_svg {

enum class Property : std::uint8_t {
  fill,
  fill_opacity,
  fill_rule,
  stroke,
  stroke_opacity,
  stroke_width,
  stroke_linecap,
  stroke_linejoin,
  stroke_miterlimit,
  stroke_dasharray,
  stroke_dashoffset,
  shape_rendering,
  font_family,
  font_size,
  font_weight,
  font_style,
  font_stretch,
  font_variant,
  letter_spacing,
  word_spacing,
};

inline constexpr std::size_t property_count = static_cast<std::size_t>(Property::word_spacing) + 1;

std::string_view name_of(Property property);

/// The values that an element needs. It does not care about the properties that were never set.
class Style {
 public:
  /// For a parent: of each property, the value that most of its children need.
  static Style commonest_of(std::span<const Style* const> children);

  void set(Property property, std::string value);
  /// The initial value where it was never set.
  std::string_view get(Property property) const;

  /// Whether the element should write the value unless it inherits it. A parent leaves to its child
  /// a value that only one child needs.
  bool declares(Property property) const { return declared_[static_cast<std::size_t>(property)]; }

  /// For a `use` of an element that has this style, and was written as if it had no parent.
  Style for_use() const;

  std::size_t bytes_held() const;

 private:
  std::bitset<property_count> needed_;
  std::bitset<property_count> declared_;
  /// Those that are not initial.
  std::vector<std::pair<Property, std::string>> values_;
};

}  // namespace panto::plain_svg

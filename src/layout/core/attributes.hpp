// Reading attributes that are not properties. An invalid one counts as absent, with a warning.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string_view>
#include <type_traits>
#include <utility>

#include "base/strings.hpp"
#include "layout/core/context.hpp"

namespace panto::layout {

/// Which size of a box a percentage refers to (SVG 2, section 8.9).
enum class Axis : std::uint8_t { horizontal, vertical, diagonal };

double reference_length(Size size, Axis axis);

enum class Units : std::uint8_t { user_space, bounding_box };

/// What percentages refer to under `units`: the viewport, or the unit square.
Size reference_size(Units units, const InheritedState& inherited);

void warn_invalid(Context& context, const dom::Attribute& attribute);

/// `parse` takes the text and gives an optional value.
template <class Parse>
std::invoke_result_t<Parse, std::string_view> read_attribute(Context& context,
                                                             const dom::Element& element,
                                                             std::string_view name, Parse parse) {
  const std::optional<dom::Attribute> attribute = context.attribute(element, name);
  if (!attribute) {
    return std::nullopt;
  }
  auto value = parse(attribute->value);
  if (!value) {
    warn_invalid(context, *attribute);
  }
  return value;
}

std::optional<double> read_number(Context& context, const dom::Element& element,
                                  std::string_view name);

/// In user units. Font-relative units use `style`, and 100% is `reference`.
std::optional<double> read_length(Context& context, const dom::Element& element,
                                  const style::ComputedStyle& style, std::string_view name,
                                  double reference);
/// With percentages of the viewport.
std::optional<double> read_length(Context& context, const StyledElement& styled,
                                  std::string_view name, Axis axis);

template <class T>
std::optional<T> read_keyword(Context& context, const dom::Element& element, std::string_view name,
                              std::initializer_list<std::pair<std::string_view, T>> keywords) {
  return read_attribute(context, element, name, [&](std::string_view text) -> std::optional<T> {
    for (const auto& [keyword, value] : keywords) {
      if (keyword == trim(text)) {
        return value;
      }
    }
    return std::nullopt;
  });
}

std::optional<Units> read_units(Context& context, const dom::Element& element,
                                std::string_view name);

/// The `x`, `y`, `width` and `height` of a mask or filter, in the user space of the element whose
/// fill box is `box`. By default it reaches 10% beyond each side. It may have no area.
Box read_region(Context& context, const StyledElement& resource, Units units, const Box& box);

}  // namespace panto::layout

// Reading attributes that are not properties. An invalid one counts as absent, with a warning.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string_view>
#include <type_traits>
#include <utility>

#include "base/strings.hpp"
#include "layout/core/styled_element.hpp"

namespace panto::layout {

/// Which size of a box a percentage refers to (SVG 2, section 8.9).
enum class Axis : std::uint8_t { horizontal, vertical, diagonal };

double reference_length(Size size, Axis axis);

enum class Units : std::uint8_t { user_space, bounding_box };

/// What percentages refer to under `units`: the viewport, or the unit square.
Size reference_size(Units units, const InheritedState& inherited);

void warn_invalid(const dom::Attribute& attribute, Task& task);

/// `parse` takes the text and gives an optional value.
template <class Parse>
std::invoke_result_t<Parse, std::string_view> read_attribute(const SampledElement& element,
                                                             std::string_view name, Parse parse) {
  const std::optional<dom::Attribute> attribute = element.attribute(name);
  if (!attribute) {
    return std::nullopt;
  }
  auto value = parse(attribute->value);
  if (!value) {
    warn_invalid(*attribute, element.task());
  }
  return value;
}

std::optional<double> read_number(const SampledElement& element, std::string_view name);

/// In user units. 100% is `reference`.
std::optional<double> read_length(const StyledElement& styled, std::string_view name,
                                  double reference);
/// With percentages of the viewport.
std::optional<double> read_length(const StyledElement& styled, std::string_view name, Axis axis);

template <class T>
std::optional<T> read_keyword(const SampledElement& element, std::string_view name,
                              std::initializer_list<std::pair<std::string_view, T>> keywords) {
  return read_attribute(element, name, [&](std::string_view text) -> std::optional<T> {
    for (const auto& [keyword, value] : keywords) {
      if (keyword == trim(text)) {
        return value;
      }
    }
    return std::nullopt;
  });
}

std::optional<Units> read_units(const SampledElement& element, std::string_view name);

}  // namespace panto::layout

#include "layout/box_tree/html_attributes.hpp"

#include <algorithm>

#include "base/number.hpp"

namespace panto::layout {

std::optional<double> float_attribute(const dom::Element& element, std::string_view name) {
  std::string_view text = element.value_of(name);
  skip_spaces(text);
  return take_number(text);
}

std::optional<int> integer_attribute(const dom::Element& element, std::string_view name) {
  constexpr double largest = 1e9;
  const std::optional<double> value = float_attribute(element, name);
  return value ? std::optional(static_cast<int>(std::clamp(*value, -largest, largest)))
               : std::nullopt;
}

std::optional<int> positive_attribute(const dom::Element& element, std::string_view name) {
  const std::optional<int> value = integer_attribute(element, name);
  return value > 0 ? value : std::nullopt;
}

}  // namespace panto::layout

// Numbers in the attributes of HTML elements (HTML, section 2.3.4).
#pragma once

#include <optional>
#include <string_view>

#include "dom/element.hpp"

namespace panto::layout {

/// Each reads a number from the front of the value, and ignores the rest.
std::optional<double> float_attribute(const dom::Element& element, std::string_view name);
/// Held within a thousand million of zero.
std::optional<int> integer_attribute(const dom::Element& element, std::string_view name);
std::optional<int> positive_attribute(const dom::Element& element, std::string_view name);

}  // namespace panto::layout

// Selectors Level 4, section 6.
#pragma once

#include <optional>
#include <string_view>

#include "css/qualified_name.hpp"
#include "css/selector.hpp"

namespace panto::css {

/// From what the brackets hold. Nothing if that is invalid.
std::optional<SimpleSelector> parse_attribute_selector(Cursor cursor, const Namespaces& namespaces);

bool passes_attribute_test(const SimpleSelector& selector, std::string_view value);

}  // namespace panto::css

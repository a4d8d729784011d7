// The parts of selector matching that compare texts.
#pragma once

#include <string_view>

#include "css/selector.hpp"

namespace panto::css {

/// Selectors Level 4, section 6.
bool passes_attribute_test(const SimpleSelector& selector, std::string_view value);

/// The extended filtering of RFC 4647, section 3.3.2.
bool is_in_language_range(std::string_view language, std::string_view range);

}  // namespace panto::css

// Values that Chromium obeys and the property table refuses.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "css/token.hpp"

namespace panto::style {

/// For a value that did not parse, the keyword or function that a browser would have known.
/// Nothing if browsers drop the declaration too.
std::optional<std::string> find_unsupported_value(std::string_view property, css::TokenSpan value);

}  // namespace panto::style

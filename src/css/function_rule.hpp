#pragma once

#include <optional>

#include "css/rules.hpp"

namespace panto::css {

/// The prelude of `@function` (CSS Functions and Mixins 1, section 2.1): a rule without its body.
/// Nothing if it is invalid.
std::optional<FunctionRule> parse_function_header(TokenSpan prelude);

}  // namespace panto::css

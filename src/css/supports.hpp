#pragma once

#include <functional>
#include <optional>

#include "css/cursor.hpp"
#include "css/declaration.hpp"
#include "css/selector_parser.hpp"

namespace panto::css {

using DeclarationTest = std::function<bool(const Declaration&)>;

/// The condition of `@supports` (CSS Conditional Rules Level 4). Empty if it does not parse.
std::optional<bool> evaluate_supports(Cursor condition, const Namespaces& namespaces,
                                      const DeclarationTest& is_supported);
/// The inside of `supports()`, where one declaration may stand without parentheses.
bool evaluate_supports_function(Cursor condition, const Namespaces& namespaces,
                                const DeclarationTest& is_supported);

}  // namespace panto::css

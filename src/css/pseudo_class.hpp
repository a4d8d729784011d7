// What the names of pseudo-classes stand for. Each is given in lower case.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "css/selector.hpp"

namespace panto::css {

/// For one without arguments: the tests that an element must all pass. Empty for an unknown name.
std::vector<SimpleSelector> expand_pseudo_class(std::string_view name);
/// For `:nth-child()` and its kin.
std::optional<SimpleSelector::Kind> find_nth_pseudo_class(std::string_view name);
/// Whether it is one with arguments that is valid, but never matches.
bool is_interactive_function(std::string_view name);

}  // namespace panto::css

#pragma once

#include <memory>
#include <optional>
#include <string_view>
#include <unordered_map>

#include "css/selector.hpp"
#include "css/token.hpp"

namespace panto::css {

/// What the `@namespace` rules of one sheet declare.
struct Namespaces {
  std::optional<std::string_view> default_uri;
  std::unordered_map<std::string_view, std::string_view> uri_by_prefix;
};

/// Null if any selector of the list is invalid. For a nested rule, `enclosing` is the list of the
/// rule around it (CSS Nesting Level 1).
std::shared_ptr<const SelectorList> parse_selectors(
    TokenSpan tokens, const Namespaces& namespaces = {},
    const std::shared_ptr<const SelectorList>& enclosing = nullptr);

}  // namespace panto::css

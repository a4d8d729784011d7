#pragma once

#include <memory>

#include "css/qualified_name.hpp"
#include "css/selector.hpp"
#include "css/token.hpp"

namespace panto::css {

/// Null if any selector of the list is invalid. For a nested rule, `enclosing` is the list of the
/// rule around it (CSS Nesting Level 1).
std::shared_ptr<const SelectorList> parse_selectors(
    TokenSpan tokens, const Namespaces& namespaces = {},
    const std::shared_ptr<const SelectorList>& enclosing = nullptr);
/// The same for either list in the prelude of `@scope`, which cannot have pseudo-elements.
std::shared_ptr<const SelectorList> parse_scope_boundary(
    TokenSpan tokens, const Namespaces& namespaces,
    const std::shared_ptr<const SelectorList>& enclosing);
/// `:where(:scope)`, which encloses what stands directly in `@scope`.
const std::shared_ptr<const SelectorList>& scoping_root();

/// For `@supports selector()`: one selector, in which nothing had to be forgiven.
bool is_supported_selector(TokenSpan tokens, const Namespaces& namespaces);

}  // namespace panto::css

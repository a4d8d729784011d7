// Scoped style rules (CSS Cascading and Inheritance Level 6, section 2.5).
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "css/rules.hpp"
#include "css/selector_matcher.hpp"
#include "style/element_view.hpp"
#include "style/precedence.hpp"

namespace panto::style {

/// Works out an element's scoping roots from its parent's, and keeps them.
class ScopeMatcher {
 public:
  /// The arguments must outlive it.
  ScopeMatcher(std::span<const css::ScopeRule> scopes, css::SelectorMatcher<ElementView>& matcher,
               css::WorkMeter& work)
      : scopes_(scopes), matcher_(matcher), work_(work) {}

  /// To the nearest root for which the selector matches. Nothing if there is none.
  std::optional<Proximity> match(const css::Selector& selector, css::ScopeId scope,
                                 ElementView element);

 private:
  struct Root {
    ElementView element;
    std::uint32_t depth = 0;
  };
  /// The roots of one `@scope` in whose scope an element is, the nearest last.
  struct Activation {
    std::shared_ptr<const std::vector<Root>> roots;
    std::uint32_t depth = 0;
  };
  struct Key {
    css::ScopeId scope = 0;
    ElementView element;

    bool operator==(const Key&) const = default;
  };
  struct KeyHash {
    std::size_t operator()(const Key& key) const { return key.element.hash() * 31 + key.scope; }
  };

  const Activation& activation_of(css::ScopeId scope, ElementView element);
  bool is_root(const css::ScopeRule& rule, ElementView element);
  /// `root` may be no element.
  bool matches_within(const css::SelectorList& selectors, ElementView element, ElementView root);

  std::span<const css::ScopeRule> scopes_;
  css::SelectorMatcher<ElementView>& matcher_;
  css::WorkMeter& work_;
  std::unordered_map<Key, Activation, KeyHash> activations_;
};

}  // namespace panto::style

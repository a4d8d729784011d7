#include "style/scope_matcher.hpp"

#include <algorithm>
#include <utility>

namespace panto::style {
namespace {

constexpr std::uint64_t steps_to_keep_activation = 32;
constexpr std::uint64_t steps_to_keep_root = 16;

}  // namespace

std::optional<Proximity> ScopeMatcher::match(const css::Selector& selector, css::ScopeId scope,
                                             ElementView element) {
  if (selector.pseudo_element != element.pseudo_element()) {
    return std::nullopt;
  }
  const Activation& activation = activation_of(scope, element.originating());
  std::optional<Proximity> proximity;
  for (auto root = activation.roots->rbegin(); !proximity && root != activation.roots->rend();
       ++root) {
    matcher_.set_scope(root->element);
    if (matcher_.matches(selector, element.originating(), element.pseudo_element())) {
      proximity = activation.depth - root->depth;
    }
  }
  matcher_.set_scope({});
  return proximity;
}

const ScopeMatcher::Activation& ScopeMatcher::activation_of(css::ScopeId scope,
                                                            ElementView element) {
  work_.add(2);
  if (const auto known = activations_.find({scope, element}); known != activations_.end()) {
    return known->second;
  }
  require_stack_room(element.element().position());
  work_.add(steps_to_keep_activation);
  const css::ScopeRule& rule = scopes_[scope];
  Activation activation = element.parent()
                              ? activation_of(scope, element.parent())
                              : Activation{std::make_shared<const std::vector<Root>>()};
  ++activation.depth;

  const bool is_in_outer = rule.outer == 0 || !activation_of(rule.outer, element).roots->empty();
  const auto ends_here = [&](const Root& root) {
    return !is_in_outer ||
           (rule.limits != nullptr && matches_within(*rule.limits, element, root.element));
  };
  work_.add(activation.roots->size());
  const bool starts_here = is_in_outer && is_root(rule, element);
  if (starts_here || std::ranges::any_of(*activation.roots, ends_here)) {
    std::vector<Root> roots = *activation.roots;
    if (starts_here) {
      roots.push_back({element, activation.depth});
    }
    work_.add(roots.size() * steps_to_keep_root);
    std::erase_if(roots, ends_here);
    activation.roots = std::make_shared<const std::vector<Root>>(std::move(roots));
  }
  return activations_.emplace(Key{scope, element}, std::move(activation)).first->second;
}

bool ScopeMatcher::is_root(const css::ScopeRule& rule, ElementView element) {
  if (rule.roots == nullptr) {
    return element.element().index() == rule.implicit_root;
  }
  if (rule.outer == 0) {
    return matches_within(*rule.roots, element, {});
  }
  return std::ranges::any_of(*activation_of(rule.outer, element).roots, [&](const Root& outer) {
    return matches_within(*rule.roots, element, outer.element);
  });
}

bool ScopeMatcher::matches_within(const css::SelectorList& selectors, ElementView element,
                                  ElementView root) {
  matcher_.set_scope(root);
  const bool matches = matcher_.matches_any(selectors, element);
  matcher_.set_scope({});
  return matches;
}

}  // namespace panto::style

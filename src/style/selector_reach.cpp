#include "style/selector_reach.hpp"

#include "base/nesting.hpp"
#include "base/strings.hpp"
#include "style/element_view.hpp"
#include "style/html_states.hpp"

namespace panto::style {
namespace {

/// Parted by spaces.
std::string_view attributes_tested_by(const css::SimpleSelector& simple) {
  using enum css::SimpleSelector::Kind;
  switch (simple.kind) {
    case class_name:
      return "class";
    case any_link:
    case link:
    case visited:
      return "href";
    case language:
      return "lang";
    case direction:
      return "dir value";
    case state:
      return html_state_attributes;
    default:
      return {};
  }
}

}  // namespace

SelectorReach::SelectorReach(const css::Rules& rules) {
  Seen seen;
  for (const css::StyleRule& rule : rules.styles) {
    add(*rule.selectors, seen);
  }
  for (const css::ScopeRule& scope : rules.scopes) {
    for (const css::SelectorList* const boundary : {scope.roots.get(), scope.limits.get()}) {
      if (boundary != nullptr) {
        add(*boundary, seen);
      }
    }
  }
}

Restyling SelectorReach::of_attribute(std::string_view name) const {
  if (!tested_attributes_.contains(to_lower(ElementView::local_name(name)))) {
    return Restyling::none;
  }
  return looks_aside_ ? Restyling::document : Restyling::subtree;
}

void SelectorReach::add(const css::SelectorList& list, Seen& seen) {
  if (!seen.insert(&list).second) {
    return;
  }
  require_stack_room();
  for (const css::Selector& selector : list) {
    for (const css::CompoundSelector& compound : selector.compounds) {
      looks_aside_ = looks_aside_ || compound.combinator == css::Combinator::next_sibling ||
                     compound.combinator == css::Combinator::later_sibling;
      for (const css::SimpleSelector& simple : compound.parts) {
        add(simple, seen);
      }
    }
  }
}

void SelectorReach::add(const css::SimpleSelector& simple, Seen& seen) {
  if (simple.kind == css::SimpleSelector::Kind::attribute) {
    tested_attributes_.insert(to_lower(simple.name));
  }
  for (const std::string_view name : split_words(attributes_tested_by(simple))) {
    tested_attributes_.emplace(name);
  }
  // A form's validity, a group of radio buttons and `dir="auto"` depend on other elements.
  looks_aside_ = looks_aside_ || simple.kind == css::SimpleSelector::Kind::state ||
                 simple.kind == css::SimpleSelector::Kind::direction;
  if (simple.arguments) {
    // The others with arguments are `:has()` and the `:nth-child()` that counts some siblings.
    looks_aside_ = looks_aside_ || (simple.kind != css::SimpleSelector::Kind::any_of &&
                                    simple.kind != css::SimpleSelector::Kind::none_of);
    add(*simple.arguments, seen);
  }
}

}  // namespace panto::style

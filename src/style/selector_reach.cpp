#include "style/selector_reach.hpp"

#include "base/nesting.hpp"
#include "base/strings.hpp"
#include "style/element_view.hpp"

namespace panto::style {
namespace {

/// Empty for none.
std::string_view attribute_tested_by(const css::SimpleSelector& simple) {
  using enum css::SimpleSelector::Kind;
  switch (simple.kind) {
    case attribute:
      return simple.name;
    case class_name:
      return "class";
    case link:
      return "href";
    case language:
      return "lang";
    case direction:
      return "dir";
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
  if (const std::string_view name = attribute_tested_by(simple); !name.empty()) {
    tested_attributes_.insert(to_lower(name));
  }
  if (simple.arguments) {
    // The others with arguments are `:has()` and the `:nth-child()` that counts some siblings.
    looks_aside_ = looks_aside_ || (simple.kind != css::SimpleSelector::Kind::any_of &&
                                    simple.kind != css::SimpleSelector::Kind::none_of);
    add(*simple.arguments, seen);
  }
}

}  // namespace panto::style

#include "style/rule_finder.hpp"

#include <algorithm>
#include <cstdint>
#include <string_view>
#include <tuple>

#include "base/strings.hpp"

namespace panto::style {
namespace {

constexpr std::uint64_t hashed_bytes_per_step = 4;
constexpr std::uint64_t steps_to_try_selector = 8;
constexpr std::uint64_t steps_to_keep_ancestor_key = 32;

void append_class_keys(std::string_view classes, std::vector<css::SelectorKey>& keys) {
  for (const char* next = classes.begin(); next != classes.end();) {
    const char* const begin = std::find_if_not(next, classes.end(), is_space);
    next = std::find_if(begin, classes.end(), is_space);
    if (next != begin) {
      keys.push_back(css::make_key(css::KeyKind::class_name, {begin, next}));
    }
  }
}

}  // namespace

std::span<const RuleFinder::Match> RuleFinder::find(ElementView element) {
  found_.clear();
  if (index_.is_empty() || !index_.selects(element.pseudo_element())) {
    return found_;
  }
  // The keys above an instance's root are those of the original; having too many does no harm.
  const css::AncestorKeys& ancestors = keys_down_to(element.element().parent());
  collect_keys(element.element());
  candidates_.clear();
  index_.find(keys_, ancestors, work_, candidates_);
  work_.add(candidates_.size() * steps_to_try_selector);
  for (const css::SelectorIndex::Entry entry : candidates_) {
    const css::ScopeId scope =
        rules_.scopes.size() > 1 ? rules_.styles[entry.rule].context.scope : 0;
    if (scope == 0) {
      if (matcher_.matches(*entry.selector, element.originating(), element.pseudo_element())) {
        found_.push_back({entry});
      }
    } else if (const auto proximity = scopes_.match(*entry.selector, scope, element)) {
      found_.push_back({entry, *proximity});
    }
  }
  if (found_.size() > 1) {
    std::ranges::sort(found_, [](const Match& one, const Match& other) {
      return std::tie(one.entry.rule, other.entry.selector->specificity, one.proximity) <
             std::tie(other.entry.rule, one.entry.selector->specificity, other.proximity);
    });
    const auto is_same_rule = [](const Match& one, const Match& other) {
      return one.entry.rule == other.entry.rule;
    };
    found_.erase(std::unique(found_.begin(), found_.end(), is_same_rule), found_.end());
  }
  return found_;
}

void RuleFinder::collect_keys(const dom::Element& element) {
  using css::KeyKind;
  keys_.assign({css::SelectorKey::any, css::make_key(KeyKind::type, element.name())});
  const bool uses_attributes =
      index_.uses(KeyKind::attribute) || index_.uses(KeyKind::attribute_value);
  if (!uses_attributes && !index_.uses(KeyKind::class_name) && !index_.uses(KeyKind::id)) {
    return;
  }
  for (const dom::Attribute attribute : element.attributes()) {
    const std::string_view name = uses_attributes ? ElementView::local_name(attribute.name) : "";
    const bool needs_value = uses_attributes && index_.uses_value_of(name);
    if (needs_value) {
      keys_.push_back(css::make_key(KeyKind::attribute_value, name, attribute.value));
    }
    if (uses_attributes) {
      keys_.push_back(css::make_key(KeyKind::attribute, name));
    }
    if (attribute.name == "class") {
      append_class_keys(attribute.value, keys_);
    } else if (attribute.name == "id") {
      keys_.push_back(css::make_key(KeyKind::id, attribute.value));
    } else if (!needs_value) {
      continue;
    }
    work_.add(attribute.value.size() / hashed_bytes_per_step);
  }
  work_.add(keys_.size());
}

const css::AncestorKeys& RuleFinder::keys_down_to(const dom::Element* parent) {
  if (parent == nullptr || !index_.uses_ancestors()) {
    return no_ancestors_;
  }
  keys_down_to_.resize(parent->document().elements().size());
  if (keys_down_to_[parent->index()] == nullptr) {
    require_stack_room(parent->position());
    const css::AncestorKeys* keys = &keys_down_to(parent->parent());
    collect_keys(*parent);
    for (const css::SelectorKey key : keys_) {
      if (index_.asks_ancestors_for(key) && !keys->contains(key, work_)) {
        work_.add(steps_to_keep_ancestor_key);
        keys = ancestor_links_.emplace_back(std::make_unique<css::AncestorKeys>(*keys, key)).get();
      }
    }
    keys_down_to_[parent->index()] = keys;
  }
  return *keys_down_to_[parent->index()];
}

}  // namespace panto::style

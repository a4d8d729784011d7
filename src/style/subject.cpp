#include "style/subject.hpp"

#include <algorithm>

#include "css/media.hpp"
#include "style/active_rules.hpp"
#include "style/container_queries.hpp"
#include "style/rule_set.hpp"

namespace panto::style {
namespace {

constexpr std::uint64_t steps_to_keep_sibling_rank = 16;

template <class Map>
typename Map::mapped_type find_rule(const Map& rules, std::string_view name) {
  const auto found = rules.find(name);
  return found != rules.end() ? found->second : nullptr;
}

}  // namespace

void Subject::set(ElementView element, const ComputedStyle& parent) {
  element_ = element;
  parent_ = element.is_root() ? nullptr : &parent;
  was_read_ = false;
}

css::SiblingRank Subject::sibling_rank() {
  was_read_ = true;
  if (!element_ || !element_.parent()) {
    return {};
  }
  const dom::Element& element = element_.element();
  if (!sibling_ranks_.contains(&element)) {
    css::SiblingRank rank{0, 0};
    for (ElementView next = element_.parent().first_child(); next; next = next.next_sibling()) {
      ++rank.count;
    }
    work_.add(rank.count * steps_to_keep_sibling_rank);
    for (const dom::Element& sibling : element.parent()->children()) {
      ++rank.index;
      sibling_ranks_[&sibling] = rank;
    }
  }
  return sibling_ranks_[&element];
}

std::optional<Subject::Attribute> Subject::attribute(std::string_view space,
                                                     std::string_view name) {
  was_read_ = true;
  std::optional<Attribute> found;
  if (element_) {
    work_.add(element_.attribute_count());
    element_.any_attribute(space, name, [&](std::string_view value) {
      found = {value, element_.element().position()};
      return true;
    });
  }
  return found;
}

const css::Rules& Subject::rules() const {
  return cascade_.rules().rules();
}

const css::PropertyRule* Subject::registration(std::string_view name) const {
  return find_rule(cascade_.active_rules().registered_properties, name);
}

const css::FunctionRule* Subject::function(std::string_view name) const {
  return find_rule(cascade_.active_rules().functions, name);
}

bool Subject::holds(const css::RuleContext& context) {
  if (!cascade_.active_rules().holds(context)) {
    return false;
  }
  for (css::ContainerId rule = context.container; rule != 0;
       rule = rules().containers[rule].outer) {
    if (!container_rule_holds(rule)) {
      return false;
    }
  }
  return true;
}

bool Subject::container_rule_holds(css::ContainerId rule) {
  work_.add(2);
  if (parent_ == nullptr) {
    return false;
  }
  const auto [entry, is_new] = container_answers_.try_emplace(rule);
  ContainerAnswer& answer = entry->second;
  if (is_new || !answer.parent.is_identical(*parent_)) {
    Subject container(cascade_, context_, work_);
    const auto matches = [&](const css::ContainerCondition& condition) {
      return matches_container(condition, *parent_, container, context_, work_);
    };
    answer = {*parent_, std::ranges::any_of(rules().containers[rule].conditions, matches)};
  }
  return answer.holds;
}

css::Truth Subject::test_media(css::Cursor condition) const {
  const ComputedStyle initial;
  const ComputeContext context = make_compute_context(cascade_.environment());
  const ElementValueResolver value_resolver(initial, initial, context);
  return css::test_media(condition, make_medium(cascade_.environment(), value_resolver));
}

bool Subject::is_supported(const css::Declaration& declaration) const {
  return style::is_supported(declaration);
}

}  // namespace panto::style

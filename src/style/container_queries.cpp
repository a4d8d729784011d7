#include "style/container_queries.hpp"

#include <algorithm>

#include "style/properties/ancestry.hpp"
#include "style/properties/bulk.hpp"

namespace panto::style {
namespace {

constexpr std::uint64_t steps_to_evaluate_query_token = 8;
constexpr std::uint64_t steps_to_try_condition = 32;

/// Null where there is none.
const QueryContainer* select_container(const css::ContainerCondition& condition,
                                       const ComputedStyle& parent, css::WorkMeter& work) {
  const QueryContainer* container = nearest_container(parent);
  for (; container != nullptr; container = container->outer()) {
    const std::vector<std::string>& names = container->style.container_name().names;
    work.add(4 + bulk_of(names));
    if (container->can_answer(condition.features) &&
        (condition.name.empty() || std::ranges::find(names, condition.name) != names.end())) {
      break;
    }
  }
  return container;
}

bool evaluate_container_query(css::TokenSpan query, const QueryContainer& container,
                              css::SubstitutionHost& host, const ComputeContext& context,
                              css::WorkMeter& work) {
  work.add(query.size() * steps_to_evaluate_query_token);
  // Relative units are those of the container itself.
  const ElementValueResolver value_resolver(container.style, container.style, context);
  css::TokenStore store;
  css::Substitution substitution({host, value_resolver, container.style.custom_properties().get(),
                                  container.parent_variables.get()},
                                 store, work);
  const auto test = [&](const css::Token& opening, css::Cursor inside) {
    if (opening.is_function("style")) {
      return substitution.test_style(inside);
    }
    if (opening.is_function("scroll-state")) {
      return css::test_scroll_state(inside);
    }
    const std::optional<css::TokenSpan> feature = css::is_valid_unparsed_value(inside.rest())
                                                      ? substitution.substitute(inside.rest())
                                                      : std::nullopt;
    return feature ? css::test_size_feature(css::Cursor(*feature), container.size,
                                            is_vertical(container.style), value_resolver)
                   : css::Truth::unknown;
  };
  return css::evaluate_condition(css::Cursor(query), test) == css::Truth::yes;
}

}  // namespace

bool matches_container(const css::ContainerCondition& condition, const ComputedStyle& parent,
                       css::SubstitutionHost& host, const ComputeContext& context,
                       css::WorkMeter& work) {
  work.add(steps_to_try_condition + condition.query.size());
  // Every element can answer for its style, though few are kept as containers.
  const QueryContainer any_parent{parent};
  const bool is_for_any = condition.name.empty() && !condition.features.unknown &&
                          !condition.features.has_size() && !condition.features.scroll_state &&
                          !css::compares_with_inherited(condition);
  const QueryContainer* const container =
      is_for_any ? &any_parent : select_container(condition, parent, work);
  return container != nullptr &&
         (condition.query.empty() ||
          evaluate_container_query(condition.query, *container, host, context, work));
}

}  // namespace panto::style

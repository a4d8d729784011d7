#include "style/active_rules.hpp"

#include <algorithm>
#include <utility>

#include "style/counter_styles/predefined.hpp"

namespace panto::style {
namespace {

std::vector<bool> evaluate_conditions(const css::Rules& rules, const Environment& environment) {
  const ComputeContext context = make_compute_context(environment);
  const ElementValueResolver value_resolver(context.root_style, context.root_style, context);
  const css::Medium medium = make_medium(environment, value_resolver);
  std::vector<bool> holds(rules.conditions.size(), true);
  for (std::size_t i = 1; i < holds.size(); ++i) {
    const css::MediaCondition& condition = rules.conditions[i];
    holds[i] = holds[condition.outer] && css::matches_media(condition.queries, medium);
  }
  return holds;
}

/// Those whose conditions hold, the weakest first.
template <class Rule>
std::vector<const Rule*> in_cascade_order(const std::vector<Rule>& rules,
                                          const ActiveRules& active) {
  std::vector<const Rule*> ordered;
  for (const Rule& rule : rules) {
    if (active.holds(rule.context)) {
      ordered.push_back(&rule);
    }
  }
  std::ranges::stable_sort(ordered, {}, [&](const Rule* rule) {
    return std::pair(rule->context.origin, active.layer_ranks[rule->context.layer]);
  });
  return ordered;
}

}  // namespace

ActiveRules::ActiveRules(const css::Rules& rules, const Environment& environment)
    : conditions(evaluate_conditions(rules, environment)) {
  std::vector<css::LayerId> mentions;
  for (const css::Rules::LayerMention& mention : rules.layer_mentions) {
    if (conditions[mention.condition]) {
      mentions.push_back(mention.layer);
    }
  }
  layer_ranks = rules.layers.rank(mentions);

  for (const auto* face : in_cascade_order(rules.font_faces, *this)) {
    font_faces.push_back(&face->rule);
  }
  for (const auto* values : in_cascade_order(rules.font_feature_values, *this)) {
    font_feature_values.push_back(&values->rule);
  }
  for (const auto* values : in_cascade_order(rules.font_palette_values, *this)) {
    font_palette_values.push_back(&values->rule);
  }
  for (const css::KeyframesRule* rule : in_cascade_order(rules.keyframes, *this)) {
    keyframes[rule->name] = static_cast<std::size_t>(rule - rules.keyframes.data());
  }
  for (const auto* style : in_cascade_order(rules.counter_styles, *this)) {
    counter_styles[canonical_counter_style_name(style->rule.name)] = &style->rule;
  }
  for (const css::PropertyRule* rule : in_cascade_order(rules.properties, *this)) {
    registered_properties[rule->name] = rule;
  }
  for (const css::FunctionRule* rule : in_cascade_order(rules.functions, *this)) {
    functions[rule->name] = rule;
  }
}

ComputeContext make_compute_context(const Environment& environment) {
  return {.viewport = environment.viewport,
          .dots_per_inch = environment.dpi,
          .prefers_dark = environment.color_scheme == ColorScheme::dark};
}

css::Medium make_medium(const Environment& environment, const css::ValueResolver& value_resolver) {
  return {environment.viewport, environment.dpi / css::standard_dots_per_inch,
          environment.color_scheme, &value_resolver};
}

}  // namespace panto::style

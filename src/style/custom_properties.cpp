#include "style/custom_properties.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

namespace panto::style {
namespace {

/// How far the search for one custom property's value has come.
struct VariableChoice {
  Ceiling ceiling;
  std::optional<std::variant<css::TokenSpan, css::WideKeyword>> value;
  bool is_important = false;
};

using VariableChoices = std::unordered_map<std::string_view, VariableChoice>;

VariableChoices choose_variables(std::span<const CascadeEntry> entries) {
  VariableChoices choices;
  for_each_declaration(entries, &DeclarationBlock::variables,
                       [&](const DeclaredVariable& declared, const MatchedBlock& match) {
                         VariableChoice& choice = choices[declared.name];
                         if (choice.value || !choice.ceiling.admits(match)) {
                           return;
                         }
                         choice.is_important = choice.is_important || declared.is_important;
                         const auto* const keyword = std::get_if<css::WideKeyword>(&declared.value);
                         if (keyword != nullptr && is_reverting(*keyword)) {
                           choice.ceiling.lower(*keyword, match);
                         } else {
                           choice.value = declared.value;
                         }
                       });
  return choices;
}

bool are_same_tokens(std::optional<css::TokenSpan> one, std::optional<css::TokenSpan> other) {
  return one && other ? one->data() == other->data() : !one && !other;
}

}  // namespace

CustomProperties::CustomProperties(const ActiveRules& active, const ComputeContext& context,
                                   css::WorkMeter& work)
    : active_(active), work_(work) {
  const ElementValueResolver value_resolver(context.root_style, context.root_style, context);
  css::TokenStore store;
  std::vector<css::Variables::Entry> entries;
  for (const auto& [name, rule] : active.registered_properties) {
    if (rule->initial_value) {
      entries.push_back({name, css::compute_with_syntax(*rule->initial_value, rule->syntax,
                                                        value_resolver, store, work)});
    }
  }
  std::ranges::sort(entries, {}, &css::Variables::Entry::name);
  if (!entries.empty()) {
    initial_ =
        std::make_shared<const css::Variables>(std::move(entries), std::move(store), nullptr);
  }
}

std::vector<css::VariableDefinition> CustomProperties::choose(
    std::span<const CascadeEntry> entries, const Pointer& inherited,
    std::span<const AnimatedVariable> animated) const {
  VariableChoices choices = choose_variables(entries);
  for (const AnimatedVariable& variable : animated) {
    if (VariableChoice& choice = choices[variable.name]; !choice.is_important) {
      choice.value = css::WideKeyword::initial;
      if (variable.value) {
        choice.value = *variable.value;
      }
    }
  }
  if (!registrations().empty() && inherited != nullptr && inherited != initial_) {
    work_.add(inherited->own().size());
    for (const css::Variables::Entry& entry : inherited->own()) {
      const css::VariableDefinition registered = define(entry.name, std::nullopt);
      if (!registered.inherits && !are_same_tokens(entry.value, registered.initial)) {
        choices.try_emplace(entry.name);
      }
    }
  }
  std::vector<css::VariableDefinition> definitions;
  for (const auto& [name, choice] : choices) {
    const auto value = choice.value.value_or(css::WideKeyword::unset);
    const auto* const keyword = std::get_if<css::WideKeyword>(&value);
    definitions.push_back(keyword != nullptr ? define(name, *keyword, inherited.get())
                                             : define(name, std::get<css::TokenSpan>(value)));
  }
  return definitions;
}

CustomProperties::Computed CustomProperties::compute(
    std::vector<css::VariableDefinition> definitions, const Pointer& inherited,
    css::Substitution::Context context) const {
  const Pointer& outer = inherited != nullptr ? inherited : initial_;
  if (definitions.empty()) {
    return {outer};
  }
  context.variables = context.parent_variables = outer.get();
  css::TokenStore store;
  css::Substitution substitution(context, store, work_);
  std::vector<css::Variables::Entry> entries = substitution.define(std::move(definitions));
  return {std::make_shared<const css::Variables>(std::move(entries), std::move(store), outer),
          substitution.needed()};
}

css::VariableDefinition CustomProperties::define(std::string_view name,
                                                 std::optional<css::TokenSpan> value) const {
  const css::PropertyRule* const rule = registration(name);
  if (rule == nullptr) {
    return {name, value};
  }
  return {.name = name,
          .value = value,
          .syntax = rule->syntax,
          .initial = css::find_variable(initial_.get(), name, work_),
          .inherits = rule->inherits};
}

css::VariableDefinition CustomProperties::define(std::string_view name, css::WideKeyword keyword,
                                                 const css::Variables* inherited) const {
  css::VariableDefinition definition = define(name, std::nullopt);
  const bool inherits = keyword == css::WideKeyword::inherit ||
                        (keyword == css::WideKeyword::unset && definition.inherits);
  definition.value =
      inherits && inherited != nullptr ? inherited->find(name, work_) : definition.initial;
  definition.is_computed = true;
  return definition;
}

const css::PropertyRule* CustomProperties::registration(std::string_view name) const {
  const auto found = active_.registered_properties.find(name);
  return found != active_.registered_properties.end() ? found->second : nullptr;
}

}  // namespace panto::style

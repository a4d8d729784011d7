#include "style/custom_properties.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

namespace panto::style {
namespace {

/// How far the search for one custom property's value has come.
struct VariableChoice {
  /// For each declaration in turn, the strongest first.
  void consider(const DeclaredVariable& declared, const MatchedBlock& declaring) {
    if (match != nullptr || !ceiling.admits(declaring)) {
      return;
    }
    is_important = is_important || declared.is_important;
    const auto* const keyword = std::get_if<css::WideKeyword>(&declared.value);
    if (keyword != nullptr && is_reverting(*keyword)) {
      ceiling.lower(*keyword, declaring);
    } else {
      value = declared.value;
      match = &declaring;
    }
  }

  /// For a value that has turned out to be `keyword`: takes the search up again.
  void revert(css::WideKeyword keyword) {
    if (match != nullptr) {
      ceiling.lower(keyword, *std::exchange(match, nullptr));
    }
    value = css::WideKeyword::unset;
  }

  Ceiling ceiling;
  VariableValue value = css::WideKeyword::unset;
  /// Of the declaration that gave the value; null while there is none.
  const MatchedBlock* match = nullptr;
  bool is_important = false;
};

using VariableChoices = std::unordered_map<std::string_view, VariableChoice>;

VariableChoices choose_variables(std::span<const CascadeEntry> entries) {
  VariableChoices choices;
  for_each_declaration(entries, &DeclarationBlock::variables,
                       [&](const DeclaredVariable& declared, const MatchedBlock& match) {
                         choices[declared.name].consider(declared, match);
                       });
  return choices;
}

/// `choices` are empty until the first call.
const VariableValue& roll_back(std::string_view name, css::WideKeyword keyword,
                               std::span<const CascadeEntry> entries, VariableChoices& choices,
                               css::WorkMeter& work) {
  if (choices.empty()) {
    choices = choose_variables(entries);
  }
  VariableChoice& choice = choices[name];
  choice.revert(keyword);
  work.add(entries.size());
  for_each_declaration(entries, &DeclarationBlock::variables,
                       [&](const DeclaredVariable& declared, const MatchedBlock& match) {
                         work.add(1);
                         if (declared.name == name) {
                           choice.consider(declared, match);
                         }
                       });
  return choice.value;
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
      const css::VariableDefinition registered = definition_of(entry.name);
      if (!registered.inherits && !are_same_tokens(entry.value, registered.initial)) {
        choices.try_emplace(entry.name);
      }
    }
  }
  std::vector<css::VariableDefinition> definitions;
  for (const auto& [name, choice] : choices) {
    definitions.push_back(define(name, choice.value, inherited.get()));
  }
  return definitions;
}

CustomProperties::Computed CustomProperties::compute(
    std::vector<css::VariableDefinition> definitions, std::span<const CascadeEntry> entries,
    const Pointer& inherited, css::Substitution::Context context) const {
  const Pointer& outer = inherited != nullptr ? inherited : initial_;
  if (definitions.empty()) {
    return {outer};
  }
  context.variables = context.parent_variables = outer.get();
  css::TokenStore store;
  css::Substitution substitution(context, store, work_);
  VariableChoices choices;
  std::vector<css::Variables::Entry> own = substitution.define(
      std::move(definitions), [&](std::string_view name, css::WideKeyword keyword) {
        return define(name, roll_back(name, keyword, entries, choices, work_), inherited.get());
      });
  return {std::make_shared<const css::Variables>(std::move(own), std::move(store), outer),
          substitution.needed()};
}

std::optional<css::TokenSpan> CustomProperties::compute_keyframe(
    const DeclaredVariable& declared, const css::Substitution::Context& context,
    css::TokenStore& store) const {
  css::Substitution substitution(context, store, work_);
  VariableValue value = declared.value;
  if (const auto* const written = std::get_if<css::TokenSpan>(&declared.value)) {
    // First, so that a reference to the property itself reads the element's value and is no cycle.
    const std::optional<css::TokenSpan> tokens = substitution.substitute(*written);
    if (!tokens) {
      return std::nullopt;
    }
    const std::optional<css::WideKeyword> keyword = css::find_wide_keyword(*tokens);
    value = keyword ? VariableValue(*keyword) : *tokens;
  }
  if (const auto* const keyword = std::get_if<css::WideKeyword>(&value);
      keyword != nullptr && is_reverting(*keyword)) {
    return css::find_variable(context.variables, declared.name, work_);
  }
  return substitution.define({define(declared.name, value, context.parent_variables)})
      .front()
      .value;
}

css::VariableDefinition CustomProperties::define(std::string_view name, const VariableValue& value,
                                                 const css::Variables* inherited) const {
  css::VariableDefinition definition = definition_of(name);
  if (const auto* const tokens = std::get_if<css::TokenSpan>(&value)) {
    definition.value = *tokens;
    return definition;
  }
  const auto keyword = std::get<css::WideKeyword>(value);
  const bool inherits = keyword == css::WideKeyword::inherit ||
                        (keyword == css::WideKeyword::unset && definition.inherits);
  definition.value =
      inherits && inherited != nullptr ? inherited->find(name, work_) : definition.initial;
  definition.is_computed = true;
  return definition;
}

css::VariableDefinition CustomProperties::definition_of(std::string_view name) const {
  const css::PropertyRule* const rule = registration(name);
  if (rule == nullptr) {
    return {name};
  }
  return {.name = name,
          .syntax = rule->syntax,
          .initial = css::find_variable(initial_.get(), name, work_),
          .inherits = rule->inherits};
}

const css::PropertyRule* CustomProperties::registration(std::string_view name) const {
  const auto found = active_.registered_properties.find(name);
  return found != active_.registered_properties.end() ? found->second : nullptr;
}

}  // namespace panto::style

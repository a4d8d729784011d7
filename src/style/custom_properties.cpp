#include "style/custom_properties.hpp"

#include <unordered_map>
#include <utility>

namespace panto::style {
namespace {

/// How far the search for one custom property's value has come.
struct VariableChoice {
  CascadeLevel ceiling = CascadeLevel::above_all;
  std::optional<std::variant<css::TokenSpan, css::WideKeyword>> value;
  bool is_important = false;
};

using VariableChoices = std::unordered_map<std::string_view, VariableChoice>;

VariableChoices choose_variables(std::span<const CascadeEntry> entries) {
  VariableChoices choices;
  for_each_declaration(entries, &DeclarationBlock::variables,
                       [&](const DeclaredVariable& declared, const MatchedBlock& match) {
                         VariableChoice& choice = choices[declared.name];
                         if (choice.value || match.level() >= choice.ceiling) {
                           return;
                         }
                         choice.is_important = choice.is_important || declared.is_important;
                         const auto* const keyword = std::get_if<css::WideKeyword>(&declared.value);
                         if (keyword != nullptr && is_reverting(*keyword)) {
                           choice.ceiling = ceiling_after(*keyword, match);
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

CustomProperties::CustomProperties(const ActiveRules& active, css::WorkMeter& work)
    : active_(active), work_(work) {
  std::vector<css::VariableDefinition> definitions;
  for (const auto& [name, rule] : active.registered_properties) {
    definitions.push_back({name, rule->initial_value});
  }
  if (!definitions.empty()) {
    initial_ = std::make_shared<const css::Variables>(std::move(definitions), nullptr, work);
  }
}

CustomProperties::Pointer CustomProperties::compute(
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
  if (initial_ != nullptr && inherited != nullptr && inherited != initial_) {
    work_.add(inherited->own().size());
    for (const css::Variables::Entry& entry : inherited->own()) {
      const css::PropertyRule* const rule = registration(entry.name);
      if (rule != nullptr && !rule->inherits &&
          !are_same_tokens(entry.value, rule->initial_value)) {
        choices.try_emplace(entry.name);
      }
    }
  }

  const Pointer& outer = inherited != nullptr ? inherited : initial_;
  if (choices.empty()) {
    return outer;
  }
  std::vector<css::VariableDefinition> definitions;
  for (const auto& [name, choice] : choices) {
    const auto value = choice.value.value_or(css::WideKeyword::unset);
    const auto* const keyword = std::get_if<css::WideKeyword>(&value);
    definitions.push_back(define(name,
                                 keyword != nullptr ? keyword_value(name, *keyword, outer.get())
                                                    : std::get<css::TokenSpan>(value),
                                 outer.get()));
  }
  return std::make_shared<const css::Variables>(std::move(definitions), outer, work_);
}

std::optional<css::TokenSpan> CustomProperties::keyword_value(
    std::string_view name, css::WideKeyword keyword, const css::Variables* inherited) const {
  const css::PropertyRule* const rule = registration(name);
  const bool inherits = keyword == css::WideKeyword::inherit ||
                        (keyword == css::WideKeyword::unset && (rule == nullptr || rule->inherits));
  if (inherits && inherited != nullptr) {
    return inherited->find(name, work_);
  }
  return rule != nullptr ? rule->initial_value : std::nullopt;
}

const css::PropertyRule* CustomProperties::registration(std::string_view name) const {
  const auto found = active_.registered_properties.find(name);
  return found != active_.registered_properties.end() ? found->second : nullptr;
}

css::VariableDefinition CustomProperties::define(std::string_view name,
                                                 std::optional<css::TokenSpan> value,
                                                 const css::Variables* inherited) const {
  const css::PropertyRule* const rule = registration(name);
  if (rule == nullptr || rule->syntax == "*") {
    return {name, value};
  }
  return {name, value, rule->syntax, keyword_value(name, css::WideKeyword::unset, inherited)};
}

}  // namespace panto::style

// Calls of the functions that `@function` defines (CSS Functions and Mixins 1, section 3).
#include <map>
#include <utility>

#include "css/substitution.hpp"
#include "css/syntax.hpp"

namespace panto::css {
namespace {

constexpr std::uint64_t steps_to_bind_name = 32;

}  // namespace

std::optional<TokenSpan> Substitution::call(const Token& function, Scope* scope) {
  const FunctionRule* const rule = context_.host.function(function.text);
  const auto written = split_arguments(Cursor({&function + 1, function.inner_size}));
  if (rule == nullptr || !written || written->size() > rule->parameters.size()) {
    return std::nullopt;
  }
  work_.add(steps_to_bind_name * (1 + rule->parameters.size() + rule->body.size()));
  std::vector<std::optional<TokenSpan>> values(rule->parameters.size());
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (i < written->size()) {
      values[i] = substitute((*written)[i], scope);
    } else if (!rule->parameters[i].default_value) {
      return std::nullopt;
    }
  }
  if (!open(rule, function.position)) {
    return std::nullopt;
  }
  Scope arguments = bind_arguments(*rule, values, scope);
  const std::optional<TokenSpan> result = evaluate_body(*rule, arguments);
  return close_is_cyclic() ? std::nullopt : result;
}

Substitution::Scope Substitution::bind_arguments(const FunctionRule& rule,
                                                 std::span<const std::optional<TokenSpan>> values,
                                                 Scope* caller) {
  std::vector<VariableDefinition> definitions;
  for (std::size_t i = 0; i < values.size(); ++i) {
    const FunctionRule::Parameter& parameter = rule.parameters[i];
    const std::optional<TokenSpan> value =
        values[i] ? compute_typed(*values[i], parameter.syntax) : std::nullopt;
    definitions.push_back({.name = parameter.name,
                           .value = value ? value : parameter.default_value,
                           .is_computed = value && !find_wide_keyword(*value),
                           .syntax = parameter.syntax});
  }
  Scope arguments = make_scope(std::move(definitions), caller);
  arguments.caller = caller;
  return arguments;
}

std::optional<TokenSpan> Substitution::evaluate_body(const FunctionRule& rule, Scope& arguments) {
  std::optional<TokenSpan> result;
  std::map<std::string_view, TokenSpan> last_values;
  for (const FunctionRule::BodyDeclaration& declaration : rule.body) {
    if (!context_.host.holds(declaration.context)) {
      continue;
    }
    if (is_custom_property(declaration.name)) {
      last_values[declaration.name] = declaration.value;
    } else {
      result = declaration.value;
    }
  }
  std::vector<VariableDefinition> definitions;
  for (const auto& [name, value] : last_values) {
    definitions.push_back({.name = name, .value = value});
    if (Slot* const parameter = find_slot(name, arguments)) {
      definitions.back().syntax = parameter->definition.syntax;
      definitions.back().initial = value_of(*parameter, arguments);
    }
  }
  Scope locals = make_scope(std::move(definitions), &arguments);
  locals.caller = arguments.caller;
  // A local that nothing reads can still close a cycle.
  for (Slot& slot : locals.slots) {
    value_of(slot, locals);
  }
  result = result ? substitute(*result, &locals) : std::nullopt;
  return result ? compute_typed(*result, rule.result_syntax) : std::nullopt;
}

}  // namespace panto::css

#include "css/substitution.hpp"

#include <algorithm>
#include <utility>

#include "base/nesting.hpp"
#include "css/supports.hpp"
#include "css/syntax.hpp"
#include "css/word_list.hpp"

namespace panto::css {
namespace {

constexpr std::uint64_t steps_to_keep_token = 32;
constexpr std::uint64_t steps_to_parse_token = 4;
constexpr std::uint64_t steps_to_define = 16;
constexpr std::size_t text_bytes_per_step = 4;

/// CSS Environment Variables 1, section 2, for a rectangular screen with nothing over it.
std::optional<TokenSpan> environment_variable(TokenSpan subject) {
  constexpr std::string_view insets =
      "safe-area-inset-top safe-area-inset-right safe-area-inset-bottom safe-area-inset-left "
      "safe-area-max-inset-top safe-area-max-inset-right safe-area-max-inset-bottom "
      "safe-area-max-inset-left keyboard-inset-top keyboard-inset-right keyboard-inset-bottom "
      "keyboard-inset-left keyboard-inset-width keyboard-inset-height";
  static constexpr Token no_length{
      .type = TokenType::dimension, .is_integer = true, .text = "px", .raw = "0px"};
  static constexpr Token one{
      .type = TokenType::number, .is_integer = true, .number = 1, .raw = "1"};
  const std::string_view name = subject.size() == 1 ? subject.front().text : "";
  if (contains_word(insets, name)) {
    return TokenSpan(&no_length, 1);
  }
  return name == "preferred-text-scale" ? std::optional(TokenSpan(&one, 1)) : std::nullopt;
}

}  // namespace

std::vector<Variables::Entry> Substitution::define(std::vector<VariableDefinition> definitions,
                                                   RollBack roll_back) {
  work_.add(definitions.size() * steps_to_define);
  Scope scope = make_scope(std::move(definitions), nullptr);
  scope.roll_back = std::move(roll_back);
  std::vector<Variables::Entry> entries;
  entries.reserve(scope.slots.size());
  for (Slot& slot : scope.slots) {
    const std::optional<TokenSpan> value = value_of(slot, scope);
    entries.push_back({slot.definition.name, value});
    if (value && slot.definition.value && value->data() != slot.definition.value->data()) {
      work_.add(value->size() * steps_to_keep_token);
    }
  }
  return entries;
}

std::optional<TokenSpan> Substitution::substitute(TokenSpan value, Scope* scope) {
  work_.add(1 + value.size());
  if (!has_substitutions(value)) {
    return value;
  }
  Tokens tokens;
  if (!append_substituted(value, scope, tokens)) {
    return std::nullopt;
  }
  tokens.shrink_to_fit();
  return store_.keep(std::move(tokens));
}

// Goes on after a failure, since a later reference may be part of a cycle.
bool Substitution::append_substituted(TokenSpan value, Scope* scope, Tokens& out) {
  bool is_valid = true;
  for (std::size_t i = 0; i < value.size(); i += 1 + value[i].inner_size) {
    const Token& token = value[i];
    if (!token.is_block()) {
      append({&token, 1}, token.position, out);
      continue;
    }
    require_stack_room(token.position);
    if (const std::optional<SubstitutionFunction> kind = substitution_function_of(token)) {
      work_.add(steps_to_parse_token + token.inner_size);
      const std::optional<TokenSpan> replacement = replace(*kind, token, scope);
      append(replacement.value_or(TokenSpan()), token.position, out);
      is_valid = is_valid && replacement.has_value();
      continue;
    }
    const std::size_t opening = out.size();
    append({&token, 1}, token.position, out);
    is_valid = append_substituted(value.subspan(i + 1, token.inner_size), scope, out) && is_valid;
    out[opening].inner_size = static_cast<std::uint32_t>(out.size() - 1 - opening);
  }
  return is_valid;
}

void Substitution::append(TokenSpan tokens, Position where, Tokens& out) {
  work_.task().require(Limit::variable_tokens, out.size() + tokens.size(), where);
  // One token may be a long string, which whoever parses the result will copy. What a function
  // works out on the way is kept as long as its result.
  for (const Token& token : tokens) {
    work_.add((open_.size() > 1 ? steps_to_keep_token : steps_to_parse_token) +
              (token.is_block() ? token.text : token.raw).size() / text_bytes_per_step);
  }
  out.insert(out.end(), tokens.begin(), tokens.end());
}

std::optional<TokenSpan> Substitution::replace(SubstitutionFunction kind, const Token& function,
                                               Scope* scope) {
  const Cursor arguments({&function + 1, function.inner_size});
  const Reference reference = split_reference(arguments);
  std::optional<TokenSpan> value;
  switch (kind) {
    case SubstitutionFunction::conditional:
      return choose_branch(arguments, scope);
    case SubstitutionFunction::dashed:
      return call(function, scope);
    case SubstitutionFunction::var:
      value = look_up(arguments.peek().text, scope);
      break;
    case SubstitutionFunction::inherit:
      value = inherited_value(arguments.peek().text, scope);
      break;
    case SubstitutionFunction::env:
      value = environment_variable(reference.subject);
      break;
    case SubstitutionFunction::attr:
      value = read_attribute(function, scope);
      break;
  }
  return value || !reference.fallback ? value : substitute(*reference.fallback, scope);
}

// CSS Values 5, section 8.3.
std::optional<TokenSpan> Substitution::choose_branch(Cursor arguments, Scope* scope) {
  const TestEvaluator test = [&](const Token& opening, Cursor inside) {
    return test_if(opening, inside, scope);
  };
  for (const Branch& branch : split_branches(arguments)) {
    // A function that stands for a whole test is substituted first; the tests see to the others.
    Cursor condition(branch.condition);
    if (substitution_function_of(condition.peek())) {
      condition = Cursor(substitute(branch.condition, scope).value_or(TokenSpan()));
    }
    Cursor after_else = condition;
    if ((after_else.take_ident("else") && after_else.at_end()) ||
        evaluate_condition(condition, test) == Truth::yes) {
      return substitute(branch.value, scope);
    }
  }
  return TokenSpan();
}

Truth Substitution::test_if(const Token& opening, Cursor inside, Scope* scope) {
  if (opening.is_function("style")) {
    return test_style(inside, scope);
  }
  if (opening.is_function("media")) {
    const std::optional<TokenSpan> query = substitute(inside.rest(), scope);
    return query ? context_.host.test_media(Cursor(*query)) : Truth::unknown;
  }
  if (!opening.is_function("supports")) {
    return Truth::unknown;
  }
  const DeclarationTest is_supported = [this](const Declaration& declaration) {
    work_.add(steps_to_keep_token * (1 + declaration.value.size()));
    return context_.host.is_supported(declaration);
  };
  return truth_of(evaluate_supports_function(inside, context_.host.rules().namespaces_at(opening),
                                             is_supported));
}

Substitution::Scope Substitution::make_scope(std::vector<VariableDefinition> definitions,
                                             Scope* outer) {
  std::ranges::sort(definitions, {}, &VariableDefinition::name);
  Scope scope{.outer = outer};
  scope.slots.reserve(definitions.size());
  for (const VariableDefinition& definition : definitions) {
    scope.slots.push_back({definition, definition.value, definition.is_computed});
  }
  return scope;
}

Substitution::Slot* Substitution::find_slot(std::string_view name, Scope& scope) {
  const auto found = std::ranges::lower_bound(
      scope.slots, name, {}, [](const Slot& slot) { return slot.definition.name; });
  return found != scope.slots.end() && found->definition.name == name ? &*found : nullptr;
}

std::optional<TokenSpan> Substitution::look_up(std::string_view name, Scope* scope) {
  for (; scope != nullptr; scope = scope->outer) {
    work_.add(2 + name.size() / text_bytes_per_step);
    if (Slot* const slot = find_slot(name, *scope)) {
      return value_of(*slot, *scope);
    }
  }
  return find_variable(context_.variables, name, work_);
}

std::optional<TokenSpan> Substitution::inherited_value(std::string_view name, const Scope* scope) {
  return scope != nullptr && scope->caller ? look_up(name, *scope->caller)
                                           : find_variable(context_.parent_variables, name, work_);
}

std::optional<TokenSpan> Substitution::value_of(Slot& slot, Scope& scope) {
  VariableDefinition& definition = slot.definition;
  while (!slot.is_done && definition.value) {
    if (!open(&slot, definition.value->empty() ? Position() : definition.value->front().position)) {
      return std::nullopt;
    }
    std::optional<TokenSpan> value = substitute(*definition.value, &scope);
    if (close_is_cyclic()) {
      value.reset();
    }
    const std::optional<WideKeyword> keyword = value ? find_wide_keyword(*value) : std::nullopt;
    if (keyword && is_reverting(*keyword) && scope.roll_back) {
      definition = scope.roll_back(definition.name, *keyword);
      slot.value = definition.value;
      slot.is_done = definition.is_computed;
    } else {
      slot.value = keyword ? keyword_value(*keyword, definition, &scope)
                           : compute_substituted(value, definition, scope);
      slot.is_done = true;
    }
  }
  return slot.value;
}

std::optional<TokenSpan> Substitution::compute_substituted(std::optional<TokenSpan> value,
                                                           const VariableDefinition& definition,
                                                           const Scope& scope) {
  if (definition.syntax == "*") {
    return value;
  }
  if (value && basis_of(*value, context_.is_root) > context_.known) {
    needed_ = std::max(needed_, basis_of(*value, context_.is_root));
    return std::nullopt;
  }
  value = value ? compute_typed(*value, definition.syntax) : std::nullopt;
  return value || scope.caller ? value : keyword_value(WideKeyword::unset, definition, &scope);
}

std::optional<TokenSpan> Substitution::keyword_value(WideKeyword keyword,
                                                     const VariableDefinition& definition,
                                                     const Scope* scope) {
  const bool is_local = scope != nullptr && scope->caller;
  if (keyword == WideKeyword::initial) {
    return definition.initial;
  }
  if (keyword != WideKeyword::inherit && (is_local || !definition.inherits)) {
    return is_local ? std::nullopt : definition.initial;
  }
  const std::optional<TokenSpan> value = inherited_value(definition.name, scope);
  return value && is_local ? compute_typed(*value, definition.syntax) : value;
}

std::optional<TokenSpan> Substitution::compute_typed(TokenSpan value, std::string_view syntax) {
  if (syntax != "*") {
    needed_ = std::max(needed_, basis_of(value, context_.is_root));
  }
  return compute_with_syntax(value, syntax, context_.value_resolver, store_, work_);
}

bool Substitution::open(const void* identity, Position where) {
  work_.add(open_.size());
  const auto first = std::ranges::find(open_, identity, &OpenReference::identity);
  if (first != open_.end()) {
    std::for_each(first, open_.end(), [](OpenReference& member) { member.is_cyclic = true; });
    return false;
  }
  work_.task().require(Limit::nesting, open_.size() + 1, where);
  require_stack_room(where);
  open_.push_back({identity});
  return true;
}

bool Substitution::close_is_cyclic() {
  const bool is_cyclic = open_.back().is_cyclic;
  open_.pop_back();
  return is_cyclic;
}

}  // namespace panto::css

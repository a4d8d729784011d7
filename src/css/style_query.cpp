// The `style()` of `@container` and `if()` (CSS Conditional Rules 5, section 6.2). As in browsers,
// it tests custom properties only.
#include <algorithm>

#include "css/features.hpp"
#include "css/substitution.hpp"
#include "css/syntax.hpp"
#include "css/values/math.hpp"

namespace panto::css {
namespace {

bool is_custom_name(const Token& token) {
  return token.is(TokenType::ident) && is_custom_property(token.text);
}

bool have_equal_text(std::optional<TokenSpan> one, std::optional<TokenSpan> other,
                     WorkMeter& work) {
  if (!one || !other) {
    return !one && !other;
  }
  for (const TokenSpan value : {*one, *other}) {
    for (const Token& token : value) {
      work.add(1 + (token.is_block() ? token.text : token.raw).size());
    }
  }
  return trim(to_text(*one)) == trim(to_text(*other));
}

/// Steps up to the next comparison.
TokenSpan take_range_operand(Cursor& cursor) {
  const TokenSpan all = cursor.rest();
  while (!cursor.at_end() && !cursor.peek().is_delim('<') && !cursor.peek().is_delim('>') &&
         !cursor.peek().is_delim('=')) {
    cursor.take();
  }
  return Cursor(all.first(all.size() - cursor.rest().size())).take_until(TokenType::end);
}

/// A bare zero is also a length.
bool are_comparable(const Numeric& one, const Numeric& other) {
  const auto is_zero_beside = [](const Numeric& zero, const Numeric& length) {
    return zero.type == NumericType::number && zero.value.evaluate() == 0 &&
           length.type == NumericType::length;
  };
  return one.type == other.type || is_zero_beside(one, other) || is_zero_beside(other, one);
}

}  // namespace

Truth Substitution::test_style(Cursor query, Scope* scope) {
  const std::optional<Truth> truth =
      evaluate_condition(query, [&](const Token& opening, Cursor inside) {
        return opening.is(TokenType::function) ? Truth::unknown : test_style_feature(inside, scope);
      });
  return truth ? *truth : test_style_feature(query, scope);
}

Truth Substitution::test_style_feature(Cursor feature, Scope* scope) {
  Cursor rest = feature;
  if (const std::optional<Declaration> declaration = take_declaration(rest)) {
    const bool is_valid = is_custom_property(declaration->name) && rest.at_end() &&
                          is_valid_unparsed_value(declaration->value);
    return is_valid ? test_style_value(declaration->name, declaration->value, scope)
                    : Truth::unknown;
  }
  if (const Token& name = rest.take(); is_custom_name(name) && rest.at_end()) {
    return truth_of(!have_equal_text(look_up(name.text, scope),
                                     definition_in_force(name.text, scope).initial, work_));
  }
  return test_style_range(feature, scope);
}

Truth Substitution::test_style_value(std::string_view name, TokenSpan wanted, Scope* scope) {
  const VariableDefinition definition = definition_in_force(name, scope);
  const std::optional<TokenSpan> actual = look_up(name, scope);
  std::optional<TokenSpan> value = substitute(wanted, scope);
  if (const auto keyword = value ? find_wide_keyword(*value) : std::nullopt) {
    return truth_of(!is_reverting(*keyword) &&
                    have_equal_text(actual, keyword_value(*keyword, definition, scope), work_));
  }
  value = value ? compute_typed(*value, definition.syntax) : std::nullopt;
  return truth_of(value && have_equal_text(actual, value, work_));
}

Truth Substitution::test_style_range(Cursor range, Scope* scope) {
  const auto take_operand = [&]() -> std::optional<Numeric> {
    const TokenSpan written = take_range_operand(range);
    const std::optional<TokenSpan> value = written.size() == 1 && is_custom_name(written.front())
                                               ? look_up(written.front().text, scope)
                                               : substitute(written, scope);
    if (!value) {
      return std::nullopt;
    }
    work_.add(value->size());
    needed_ = std::max(needed_, basis_of(*value, context_.is_root));
    ParserContext context(Syntax::style_sheet, &context_.value_resolver);
    return parse_whole(Reader(Cursor(*value), context),
                       [](Reader& in) { return take_numeric(in); });
  };
  if (!is_valid_unparsed_value(range.rest())) {
    return Truth::unknown;
  }
  const auto holds = [](const std::optional<Numeric>& left, Comparison comparison,
                        const std::optional<Numeric>& right) {
    return left && right && are_comparable(*left, *right) &&
           comparison.holds(left->value.evaluate(), right->value.evaluate());
  };
  const std::optional<Numeric> left = take_operand();
  const std::optional<Comparison> first = take_comparison(range);
  if (!first || range.at_end()) {
    return Truth::unknown;
  }
  const std::optional<Numeric> middle = take_operand();
  if (range.at_end()) {
    return truth_of(holds(left, *first, middle));
  }
  const std::optional<Comparison> second = take_comparison(range);
  const std::optional<Numeric> right = take_operand();
  if (!second || !first->runs_like(*second) || !range.at_end()) {
    return Truth::unknown;
  }
  return truth_of(holds(left, *first, middle) && holds(middle, *second, right));
}

VariableDefinition Substitution::definition_in_force(std::string_view name, Scope* scope) {
  for (; scope != nullptr; scope = scope->outer) {
    if (const Slot* const slot = find_slot(name, *scope)) {
      return slot->definition;
    }
  }
  const PropertyRule* const rule = context_.host.registration(name);
  if (rule == nullptr) {
    return {.name = name};
  }
  return {.name = name,
          .syntax = rule->syntax,
          .initial = rule->initial_value ? compute_typed(*rule->initial_value, rule->syntax)
                                         : std::nullopt,
          .inherits = rule->inherits};
}

}  // namespace panto::css

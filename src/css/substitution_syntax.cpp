#include "css/substitution_syntax.hpp"

#include <algorithm>

#include "css/syntax.hpp"
#include "css/values/keyword.hpp"

namespace panto::css {
namespace {

/// The `<declaration-value>` of CSS Syntax 3, section 8.2, but for the errors within its blocks.
bool is_declaration_value(TokenSpan value) {
  for (Cursor cursor(value); !cursor.at_end();) {
    if (const Token& token = cursor.take(); token.is_delim('!') || token.is(TokenType::semicolon)) {
      return false;
    }
  }
  return true;
}

bool is_valid_reference(SubstitutionFunction function, Cursor arguments) {
  const Reference reference = split_reference(arguments);
  if (reference.subject.empty() || !is_declaration_value(arguments.rest())) {
    return false;
  }
  Cursor subject(reference.subject);
  const Token& name = subject.take();
  if (function == SubstitutionFunction::attr) {
    return true;
  }
  if (function == SubstitutionFunction::env) {
    // Indices choose among the values of one name.
    while (subject.peek().is(TokenType::number) && subject.peek().is_integer &&
           subject.peek().number >= 0) {
      subject.take();
    }
  } else if (!is_custom_property(name.text)) {
    return false;
  }
  return name.is(TokenType::ident) && subject.at_end();
}

bool has_valid_arguments(SubstitutionFunction function, Cursor arguments) {
  if (function == SubstitutionFunction::conditional) {
    return !split_branches(arguments).empty();
  }
  if (function == SubstitutionFunction::dashed) {
    return split_arguments(arguments).has_value();
  }
  return is_valid_reference(function, arguments);
}

}  // namespace

std::optional<SubstitutionFunction> substitution_function_of(const Token& token) {
  if (!token.is(TokenType::function)) {
    return std::nullopt;
  }
  if (is_custom_property(token.text)) {
    return SubstitutionFunction::dashed;
  }
  const std::optional<std::size_t> index = find_keyword("var env attr if inherit", token.text);
  return index ? std::optional(static_cast<SubstitutionFunction>(*index)) : std::nullopt;
}

bool has_substitutions(TokenSpan value) {
  return std::ranges::any_of(
      value, [](const Token& token) { return substitution_function_of(token).has_value(); });
}

bool is_valid_unparsed_value(TokenSpan value) {
  return is_declaration_value(value) && std::ranges::all_of(value, [](const Token& token) {
           const std::optional<SubstitutionFunction> function = substitution_function_of(token);
           return function ? has_valid_arguments(*function, Cursor({&token + 1, token.inner_size}))
                           : !token.is(TokenType::error);
         });
}

Reference split_reference(Cursor arguments) {
  Reference reference{arguments.take_until(TokenType::comma)};
  if (arguments.take_comma()) {
    reference.fallback = arguments.take_until(TokenType::end);
  }
  return reference;
}

std::vector<Branch> split_branches(Cursor arguments) {
  std::vector<Branch> branches;
  while (!arguments.at_end()) {
    Cursor branch(arguments.take_until(TokenType::semicolon));
    arguments.take();
    const bool is_valid = is_declaration_value(branch.rest());
    const TokenSpan condition = branch.take_until(TokenType::colon);
    if (!is_valid || condition.empty() || branch.take(TokenType::colon) == nullptr) {
      return {};
    }
    branches.push_back({condition, branch.take_until(TokenType::end)});
  }
  return branches;
}

std::optional<std::vector<TokenSpan>> split_arguments(Cursor arguments) {
  std::vector<TokenSpan> values;
  const auto add = [&](TokenSpan argument) {
    Cursor cursor(argument);
    std::optional<Cursor> wrapped = cursor.take_block(TokenType::braces);
    values.push_back(wrapped ? wrapped->take_until(TokenType::end) : argument);
    if (!wrapped) {
      cursor.take_until(TokenType::braces);
    }
    return cursor.at_end() && !values.back().empty() && is_declaration_value(values.back());
  };
  if (!arguments.at_end() && !for_each_comma_separated(arguments, add)) {
    return std::nullopt;
  }
  return values;
}

}  // namespace panto::css

#include "css/function_rule.hpp"

#include <set>
#include <string>

#include "css/registered_syntax.hpp"
#include "css/substitution_syntax.hpp"
#include "css/syntax.hpp"

namespace panto::css {
namespace {

/// One component of a syntax, or any syntax within `type()`.
std::optional<std::string> parse_css_type(TokenSpan tokens) {
  Cursor cursor(tokens);
  const std::optional<Cursor> wrapped = cursor.take_function("type");
  const std::string syntax(trim(to_text(wrapped ? wrapped->rest() : tokens)));
  const bool is_whole = wrapped ? cursor.at_end() : syntax.find_first_of("|*") == std::string::npos;
  return is_whole && is_valid_syntax(syntax) ? std::optional(syntax) : std::nullopt;
}

std::optional<FunctionRule::Parameter> parse_parameter(Cursor cursor) {
  const Token* const name = cursor.take(TokenType::ident);
  const TokenSpan type = cursor.take_until(TokenType::colon);
  const std::optional<std::string> syntax = type.empty() ? "*" : parse_css_type(type);
  if (name == nullptr || !is_custom_property(name->text) || !syntax) {
    return std::nullopt;
  }
  FunctionRule::Parameter parameter{name->text, *syntax};
  if (cursor.take(TokenType::colon) != nullptr) {
    parameter.default_value = cursor.take_until(TokenType::end);
    if (!is_valid_unparsed_value(*parameter.default_value)) {
      return std::nullopt;
    }
  }
  return parameter;
}

}  // namespace

std::optional<FunctionRule> parse_function_header(TokenSpan prelude) {
  Cursor cursor(prelude);
  const Cursor parameters = cursor.contents();
  const Token* const name = cursor.take(TokenType::function);
  if (name == nullptr || !is_custom_property(name->text)) {
    return std::nullopt;
  }
  FunctionRule rule{.name = name->text};
  std::set<std::string_view> names;
  const auto add_parameter = [&](TokenSpan tokens) {
    const std::optional<FunctionRule::Parameter> parameter = parse_parameter(Cursor(tokens));
    if (parameter) {
      rule.parameters.push_back(*parameter);
    }
    return parameter && names.insert(parameter->name).second;
  };
  if (!parameters.at_end() && !for_each_comma_separated(parameters, add_parameter)) {
    return std::nullopt;
  }
  if (cursor.at_end()) {
    return rule;
  }
  const auto syntax = cursor.take_ident("returns") ? parse_css_type(cursor.rest()) : std::nullopt;
  if (!syntax) {
    return std::nullopt;
  }
  rule.result_syntax = *syntax;
  return rule;
}

}  // namespace panto::css

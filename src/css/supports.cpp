#include "css/supports.hpp"

#include <string_view>

#include "base/strings.hpp"
#include "css/condition.hpp"
#include "css/syntax.hpp"
#include "css/word_list.hpp"

namespace panto::css {
namespace {

constexpr std::string_view supported_at_rules =
    "container counter-style font-face font-feature-values font-palette-values function import "
    "keyframes layer media namespace page property scope starting-style supports";
constexpr std::string_view supported_font_formats = "collection opentype truetype woff woff2";
constexpr std::string_view supported_font_techniques =
    "color-cbdt color-colrv0 color-colrv1 color-sbix features-opentype palettes variations";

bool is_one_keyword_of(Cursor cursor, std::string_view keywords) {
  const Token& keyword = cursor.take();
  return keyword.is(TokenType::ident) && cursor.at_end() &&
         contains_word(keywords, to_lower(keyword.text));
}

}  // namespace

std::optional<bool> evaluate_supports(Cursor condition, const Namespaces& namespaces,
                                      const DeclarationTest& is_supported) {
  const auto passes = [&](const Token& opening, Cursor inside) {
    if (opening.is_function("selector")) {
      return is_supported_selector(inside.rest(), namespaces);
    }
    if (opening.is_function("at-rule")) {
      const Token* const name = inside.take(TokenType::at_keyword);
      return name != nullptr && inside.at_end() &&
             contains_word(supported_at_rules, to_lower(name->text));
    }
    if (opening.is_function("font-format")) {
      return is_one_keyword_of(inside, supported_font_formats);
    }
    if (opening.is_function("font-tech")) {
      return is_one_keyword_of(inside, supported_font_techniques);
    }
    const std::optional<Declaration> declaration = take_declaration(inside);
    return opening.is(TokenType::parentheses) && declaration && inside.at_end() &&
           is_supported(*declaration);
  };
  const std::optional<Truth> truth = evaluate_condition(
      condition,
      [&](const Token& opening, Cursor inside) { return truth_of(passes(opening, inside)); });
  return truth ? std::optional(*truth == Truth::yes) : std::nullopt;
}

bool evaluate_supports_function(Cursor condition, const Namespaces& namespaces,
                                const DeclarationTest& is_supported) {
  if (const std::optional<Declaration> declaration = take_declaration(condition)) {
    return condition.at_end() && is_supported(*declaration);
  }
  return evaluate_supports(condition, namespaces, is_supported).value_or(false);
}

}  // namespace panto::css

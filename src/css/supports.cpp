#include "css/supports.hpp"

#include <string_view>

#include "base/strings.hpp"
#include "css/condition.hpp"
#include "css/syntax.hpp"
#include "css/word_list.hpp"

namespace panto::css {
namespace {

constexpr std::string_view supported_font_formats = "collection opentype truetype woff woff2";
constexpr std::string_view supported_font_techniques =
    "color-cbdt color-colrv0 color-sbix features-opentype variations";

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
      const auto list = parse_selectors(inside.rest(), namespaces);
      return list != nullptr && list->size() == 1;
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

}  // namespace panto::css

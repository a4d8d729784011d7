#include "style/unsupported_values.hpp"

#include <algorithm>
#include <array>

#include "base/strings.hpp"
#include "css/word_list.hpp"

namespace panto::style {
namespace {

constexpr std::string_view unsupported_functions = "-webkit-gradient anchor anchor-size calc-size";

struct UnsupportedKeywords {
  /// Any property whose name holds this.
  std::string_view stem;
  std::string_view keywords;
};

constexpr auto unsupported_keywords = std::to_array<UnsupportedKeywords>({
    {"-self", "anchor-center"},
    {"appearance", "slider-vertical"},
    {"clip-path", "round"},
    {"flex-", "balance"},
    {"font-size-adjust", "cap-height ch-width ex-height from-font ic-height ic-width"},
    {"mask",
     "clear copy destination-atop destination-out destination-over plus-lighter source-atop text"},
    {"offset", "round"},
    {"text-decoration", "grammar-error spelling-error"},
    {"text-indent", "each-line hanging"},
    {"word-break", "auto-phrase"},
});

bool is_unsupported_keyword(std::string_view property, std::string_view keyword) {
  return std::ranges::any_of(unsupported_keywords, [&](const UnsupportedKeywords& row) {
    return property.find(row.stem) != std::string_view::npos &&
           css::contains_word(row.keywords, keyword);
  });
}

}  // namespace

std::optional<std::string> find_unsupported_value(std::string_view property, css::TokenSpan value) {
  const std::string name = to_lower(property);
  for (const css::Token& token : value) {
    if (token.is(css::TokenType::function) &&
        css::contains_word(unsupported_functions, to_lower(token.text))) {
      return concat(to_lower(token.text), "()");
    }
    if (token.is(css::TokenType::ident) && is_unsupported_keyword(name, to_lower(token.text))) {
      return to_lower(token.text);
    }
  }
  return std::nullopt;
}

}  // namespace panto::style

#include "style/presentational_hints.hpp"

#include <cstddef>
#include <utility>

#include "css/tokenizer.hpp"
#include "style/declaration_block.hpp"

namespace panto::style {

HintValue hint_as_written(std::string_view text) {
  return std::string(text);
}

HintValue convert_hint(HintConversion convert, std::string_view text) {
  constexpr std::size_t longest_text = 1000;
  return text.size() <= longest_text ? convert(text) : std::nullopt;
}

void add_hint(PresentationalHints& hints, std::string_view property, HintValue value,
              Position position) {
  if (value && is_supported({property, css::TokenList(*value).tokens()})) {
    hints.push_back({property, std::move(*value), position});
  }
}

}  // namespace panto::style

#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "base/strings.hpp"
#include "css/cursor.hpp"

namespace panto::css {

/// The values that every property takes (CSS Cascading and Inheritance Level 5, section 7.3).
enum class WideKeyword : std::uint8_t {
  initial,
  inherit,
  unset,
  revert,
  revert_layer,
  revert_rule
};

constexpr bool is_reverting(WideKeyword keyword) {
  return keyword >= WideKeyword::revert;
}

constexpr std::optional<WideKeyword> find_wide_keyword(std::string_view name) {
  constexpr std::array<std::string_view, 6> names{"initial", "inherit",      "unset",
                                                  "revert",  "revert-layer", "revert-rule"};
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (equals_ignoring_case(name, names[i])) {
      return static_cast<WideKeyword>(i);
    }
  }
  return std::nullopt;
}

/// The keyword, if the value is that and nothing else.
inline std::optional<WideKeyword> find_wide_keyword(TokenSpan value) {
  Cursor cursor(value);
  const Token& token = cursor.take();
  return token.is(TokenType::ident) && cursor.at_end() ? find_wide_keyword(token.text)
                                                       : std::nullopt;
}

}  // namespace panto::css

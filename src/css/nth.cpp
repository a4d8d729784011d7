#include "css/nth.hpp"

#include <algorithm>
#include <climits>
#include <string_view>

#include "base/number.hpp"
#include "base/strings.hpp"

namespace panto::css {
namespace {

int nth_integer(double number) {
  return static_cast<int>(std::clamp<double>(number, -INT_MAX, INT_MAX));
}

std::optional<int> take_signless_integer(Cursor& cursor, int sign) {
  const Token* const token = cursor.take(TokenType::number);
  if (token == nullptr || !token->is_integer || token->has_sign) {
    return std::nullopt;
  }
  return sign * nth_integer(token->number);
}

/// `after_n` is what the tokenizer joined to the "n": nothing, "-", or "-" and digits.
std::optional<int> take_nth_offset(Cursor& cursor, std::string_view after_n) {
  if (after_n == "-") {
    return take_signless_integer(cursor, -1);
  }
  if (!after_n.empty()) {
    const bool is_integer = after_n[0] == '-' && std::ranges::all_of(after_n.substr(1), is_digit);
    return is_integer ? std::optional(nth_integer(parse_number(after_n).value_or(0)))
                      : std::nullopt;
  }
  if (cursor.peek().is_delim('+') || cursor.peek().is_delim('-')) {
    return take_signless_integer(cursor, cursor.take().is_delim('-') ? -1 : 1);
  }
  const Token& next = cursor.peek();
  const bool is_offset = next.is(TokenType::number) && next.is_integer && next.has_sign;
  return is_offset ? nth_integer(cursor.take().number) : 0;
}

}  // namespace

std::optional<Nth> take_nth(Cursor& cursor) {
  if (cursor.peek().is_ident("odd") || cursor.peek().is_ident("even")) {
    return Nth{2, cursor.take().is_ident("odd") ? 1 : 0};
  }
  const bool has_plus = cursor.take_delim('+');
  if (has_plus && (cursor.follows_whitespace() || !cursor.peek().is(TokenType::ident))) {
    return std::nullopt;
  }
  const Token& token = cursor.take();
  if (token.is(TokenType::number) && token.is_integer) {
    return Nth{0, nth_integer(token.number)};
  }

  std::string_view name = token.text;
  int step = 1;
  if (token.is(TokenType::dimension) && token.is_integer) {
    step = nth_integer(token.number);
  } else if (!token.is(TokenType::ident)) {
    return std::nullopt;
  } else if (!has_plus && name.starts_with('-')) {
    name.remove_prefix(1);
    step = -1;
  }
  if (!starts_with_ignoring_case(name, "n")) {
    return std::nullopt;
  }
  const std::optional<int> offset = take_nth_offset(cursor, name.substr(1));
  return offset ? std::optional(Nth{step, *offset}) : std::nullopt;
}

}  // namespace panto::css

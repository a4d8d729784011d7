// The tokens of CSS Syntax Level 3, section 4, stored flat.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "base/source.hpp"
#include "base/strings.hpp"

namespace panto::css {

enum class TokenType : std::uint8_t {
  end,  ///< What a cursor shows when nothing is left. Never stored.
  whitespace,
  ident,
  at_keyword,
  hash,
  string,
  url,  ///< The unquoted form only; `url("a")` is a function that holds a string.
  number,
  percentage,
  dimension,
  delim,
  colon,
  semicolon,
  comma,
  cdo,
  cdc,
  /// A bad string, a bad URL, or a closing bracket that closes nothing. No grammar accepts it.
  error,
  // The rest open a block, whose contents follow. Its closing bracket is not stored.
  function,
  parentheses,
  brackets,
  braces,
};

struct Token {
  TokenType type = TokenType::end;
  /// A numeric token written with neither a fraction nor an exponent.
  bool is_integer = false;
  /// A numeric token written with "+" or "-".
  bool has_sign = false;
  /// A hash that would be a valid identifier.
  bool is_identifier = false;
  /// For a block or function, how many of the following tokens lie inside it, at any depth.
  std::uint32_t inner_size = 0;
  /// Of a numeric token; 50 for "50%". Within the range of a float.
  double number = 0;
  /// With escapes resolved and case kept: the name of an identifier, function, at-keyword or hash
  /// (without "(", "@" or "#"), the contents of a string or URL, the unit of a dimension, or the
  /// character of a delimiter.
  std::string_view text;
  /// As written. For a block or function, from its opening to its closing bracket.
  std::string_view raw;
  Position position;

  bool is(TokenType other) const { return type == other; }
  bool is_block() const { return type >= TokenType::function; }
  bool is_delim(char c) const { return type == TokenType::delim && text.front() == c; }
  bool is_ident(std::string_view name) const {
    return type == TokenType::ident && equals_ignoring_case(text, name);
  }
  bool is_function(std::string_view name) const {
    return type == TokenType::function && equals_ignoring_case(text, name);
  }
};

/// Whole component values: never a part of a block without its opening token.
using TokenSpan = std::span<const Token>;

}  // namespace panto::css

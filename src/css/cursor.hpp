#pragma once

#include <optional>
#include <string_view>

#include "css/token.hpp"

namespace panto::css {

/// Steps through component values, never resting on white space. Copy it to look ahead, and assign
/// the copy back to commit. The `take_` functions that can fail then leave it where it was.
///
/// Blocks nest no deeper than `Limit::nesting`, so a parser that recurses into them needs only
/// `require_stack_room`.
class Cursor {
 public:
  Cursor() = default;
  explicit Cursor(TokenSpan tokens) : next_(tokens.data()), end_(next_ + tokens.size()) {
    skip_whitespace();
  }

  bool at_end() const { return next_ == end_; }
  /// The next token, or one of type `end`.
  const Token& peek() const { return at_end() ? end_token : *next_; }
  /// Whether white space lies just before the next token, as `calc()` and selectors must know.
  bool follows_whitespace() const { return follows_whitespace_; }
  /// What is left.
  TokenSpan rest() const { return {next_, end_}; }
  /// The inside of the next token, which is empty unless that is a block or function.
  Cursor contents() const { return at_end() ? Cursor() : Cursor({next_ + 1, next_->inner_size}); }

  /// Steps over one component value, and gives its first token.
  const Token& take() {
    const Token& token = peek();
    if (!at_end()) {
      next_ += 1 + token.inner_size;
      skip_whitespace();
    }
    return token;
  }
  /// The next token if it has this type, else null.
  const Token* take(TokenType type) { return peek().is(type) ? &take() : nullptr; }
  const Token* take_ident_or_string() {
    return peek().is(TokenType::ident) ? &take() : take(TokenType::string);
  }

  /// Names are compared ignoring ASCII case.
  bool take_ident(std::string_view name) { return take_if(peek().is_ident(name)); }
  bool take_delim(char c) { return take_if(peek().is_delim(c)); }
  bool take_comma() { return take_if(peek().is(TokenType::comma)); }

  /// Steps over a function of this name and gives its arguments.
  std::optional<Cursor> take_function(std::string_view name) {
    return peek().is_function(name) ? take_block(TokenType::function) : std::nullopt;
  }
  /// Steps over a block of this type and gives its inside.
  std::optional<Cursor> take_block(TokenType type) {
    const Cursor inside = contents();
    return take(type) != nullptr ? std::optional(inside) : std::nullopt;
  }
  /// Steps up to the next token of this type outside any block, or to the end, and gives what it
  /// passed, without white space at either end.
  TokenSpan take_until(TokenType type) {
    const Token* const first = next_;
    const Token* last = next_;
    while (!at_end() && !next_->is(type)) {
      last = next_ + 1 + next_->inner_size;
      take();
    }
    return {first, last};
  }

 private:
  static constexpr Token end_token{};

  bool take_if(bool matches) {
    if (matches) {
      take();
    }
    return matches;
  }
  void skip_whitespace() {
    follows_whitespace_ = false;
    for (; next_ != end_ && next_->is(TokenType::whitespace); ++next_) {
      follows_whitespace_ = true;
    }
  }

  const Token* next_ = nullptr;
  const Token* end_ = nullptr;
  bool follows_whitespace_ = false;
};

}  // namespace panto::css

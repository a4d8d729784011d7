#pragma once

#include <forward_list>
#include <string>
#include <string_view>
#include <vector>

#include "base/task.hpp"
#include "css/cursor.hpp"
#include "css/token.hpp"

namespace panto::css {

/// The tokens of one text, which must outlive them. Moving the list keeps them where they are.
class TokenList {
 public:
  TokenList() = default;
  /// `start` is where the text begins. Fails past the limits on nesting and on tokens.
  TokenList(std::string_view text, Position start, const Task& task);
  /// For a text of the library's or the caller's own: no positions, and the default limits.
  explicit TokenList(std::string_view text);
  TokenList(TokenList&&) = default;
  TokenList& operator=(TokenList&&) = default;

  /// Replaces the tokens, reusing their memory.
  void assign(std::string_view text, Position start, const Task& task);

  TokenSpan tokens() const { return tokens_; }
  Cursor cursor() const { return Cursor(tokens_); }

 private:
  std::vector<Token> tokens_;
  /// The few names and strings that were written with escapes.
  std::forward_list<std::string> unescaped_;
};

/// The tokens as they were written, without comments and with each run of white space as one space.
std::string to_text(TokenSpan tokens);

}  // namespace panto::css

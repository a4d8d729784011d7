#pragma once

#include <forward_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "css/tokenizer.hpp"

namespace panto::css {

/// Owns tokens and texts that are made while styles are computed. Moving it keeps them in place.
class TokenStore {
 public:
  TokenSpan keep(std::vector<Token> tokens) { return copies_.emplace_front(std::move(tokens)); }
  std::string_view keep(std::string text) { return texts_.emplace_front(std::move(text)); }
  /// The text must outlive the store.
  TokenSpan tokenize(std::string_view text, Position start, const Task& task) {
    return lists_.emplace_front(text, start, task).tokens();
  }

 private:
  std::forward_list<std::vector<Token>> copies_;
  std::forward_list<std::string> texts_;
  std::forward_list<TokenList> lists_;
};

}  // namespace panto::css

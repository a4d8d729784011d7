#include "css/syntax.hpp"

namespace panto::css {
namespace {

TokenSpan contents_of(const Token& block) {
  return {&block + 1, block.inner_size};
}

const Token* end_of(const Token& token) {
  return &token + 1 + token.inner_size;
}

bool take_important(Cursor& cursor) {
  Cursor ahead = cursor;
  const bool is_there = ahead.take_delim('!') && ahead.take_ident("important") &&
                        (ahead.at_end() || ahead.peek().is(TokenType::semicolon));
  if (is_there) {
    cursor = ahead;
  }
  return is_there;
}

}  // namespace

std::optional<Declaration> take_declaration(Cursor& cursor) {
  Cursor ahead = cursor;
  const Token* const name = ahead.take(TokenType::ident);
  if (name == nullptr || ahead.take(TokenType::colon) == nullptr) {
    return std::nullopt;
  }
  Declaration declaration{.name = name->text, .position = name->position};
  const Token* const first = ahead.rest().data();
  while (!ahead.at_end() && !ahead.peek().is(TokenType::semicolon)) {
    declaration.is_important = ahead.peek().is_delim('!') && take_important(ahead);
    if (declaration.is_important) {
      break;
    }
    // A block in braces must be the whole value. This is how "a:hover { }" is told from one.
    if (!declaration.value.empty() && !is_custom_property(name->text) &&
        (first->is(TokenType::braces) || ahead.peek().is(TokenType::braces))) {
      return std::nullopt;
    }
    declaration.value = {first, end_of(ahead.take())};
  }
  cursor = ahead;
  return declaration;
}

std::optional<BlockItem> ItemReader::next() {
  skip_separators();
  if (cursor_.at_end()) {
    return std::nullopt;
  }
  if (cursor_.peek().is(TokenType::at_keyword)) {
    return take_at_rule();
  }
  if (holds_declarations()) {
    if (const std::optional<Declaration> declaration = take_declaration(cursor_)) {
      return *declaration;
    }
  }
  if (contents_ == Contents::declarations) {
    return Malformed{cursor_.take_until(TokenType::semicolon)};
  }
  return take_qualified_rule();
}

void ItemReader::skip_separators() {
  const auto is_separator = [&](const Token& token) {
    if (holds_declarations()) {
      return token.is(TokenType::semicolon);
    }
    return contents_ == Contents::sheet && (token.is(TokenType::cdo) || token.is(TokenType::cdc));
  };
  while (is_separator(cursor_.peek())) {
    cursor_.take();
  }
}

TokenSpan ItemReader::take_prelude(TokenType stop) {
  const Token* const first = cursor_.rest().data();
  const Token* last = first;
  while (!cursor_.at_end() && !cursor_.peek().is(TokenType::braces) && !cursor_.peek().is(stop)) {
    last = end_of(cursor_.take());
  }
  return {first, last};
}

AtRule ItemReader::take_at_rule() {
  const Token& keyword = cursor_.take();
  AtRule rule{keyword.text, take_prelude(TokenType::semicolon), std::nullopt, keyword.position};
  if (const Token& ending = cursor_.take(); ending.is(TokenType::braces)) {
    rule.block = contents_of(ending);
  }
  return rule;
}

BlockItem ItemReader::take_qualified_rule() {
  const Position position = cursor_.peek().position;
  const TokenSpan prelude =
      take_prelude(holds_declarations() ? TokenType::semicolon : TokenType::end);
  if (const Token* const block = cursor_.take(TokenType::braces)) {
    return QualifiedRule{prelude, contents_of(*block), position};
  }
  return Malformed{prelude};
}

}  // namespace panto::css

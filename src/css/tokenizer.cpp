#include "css/tokenizer.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "base/number.hpp"
#include "base/strings.hpp"
#include "base/utf8.hpp"

namespace panto::css {
namespace {

constexpr std::size_t tokens_per_checkpoint = 1 << 16;
// For a first guess at the room that tokens need. A long text may be mostly one `data:` URL.
constexpr std::size_t usual_bytes_per_token = 3;
constexpr std::size_t most_tokens_guessed = 1 << 17;
constexpr int longest_hex_escape = 6;

constexpr bool is_newline(char c) {
  return c == '\n' || c == '\r' || c == '\f';
}
constexpr bool is_name_start(char c) {
  return is_letter(c) || c == '_' || static_cast<unsigned char>(c) >= 0x80;
}
constexpr bool is_name_character(char c) {
  return is_name_start(c) || is_digit(c) || c == '-';
}
constexpr bool is_forbidden_in_url(char c) {
  return c == '"' || c == '\'' || c == '(' || c == '\x7f' || static_cast<unsigned char>(c) < ' ';
}

constexpr char closing_bracket(TokenType block) {
  if (block == TokenType::braces) {
    return '}';
  }
  return block == TokenType::brackets ? ']' : ')';
}

/// CSS Syntax Level 3, section 4.3, with the matching of brackets from section 5.
class Tokenizer {
 public:
  Tokenizer(std::string_view text, Position start, std::vector<Token>& tokens,
            std::forward_list<std::string>& unescaped)
      : text_(text), start_(start), tokens_(tokens), unescaped_(unescaped) {}

  void run(const Task& task) {
    while (skip_comments(), at_ < text_.size()) {
      if (depth_ > 0 && look() == closing_bracket(tokens_[innermost_].type)) {
        ++at_;
        close_block();
        continue;
      }
      const std::size_t begin = at_;
      task.require(Limit::css_tokens, tokens_.size() + 1, start_ + begin);
      Token& token = tokens_.emplace_back();
      token.position = start_ + begin;
      token.type = consume(token);
      token.raw = text_.substr(begin, at_ - begin);
      if (token.is_block()) {
        open_block(token, task);
      }
      if (tokens_.size() % tokens_per_checkpoint == 0) {
        task.checkpoint();
      }
    }
    while (depth_ > 0) {
      close_block();
    }
  }

 private:
  char look(std::size_t ahead = 0) const {
    return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0';
  }
  bool skip(std::string_view expected) {
    const bool is_there = text_.substr(at_).starts_with(expected);
    at_ += is_there ? expected.size() : 0;
    return is_there;
  }
  void skip_whitespace() {
    while (is_space(look())) {
      ++at_;
    }
  }
  void skip_one_whitespace() {
    if (!skip("\r\n") && is_space(look())) {
      ++at_;
    }
  }
  void skip_comments() {
    while (look() == '/' && skip("/*")) {
      const std::size_t close = text_.find("*/", at_);
      at_ = close == std::string_view::npos ? text_.size() : close + 2;
    }
  }

  // While a block is open its `inner_size` holds the index of the block around it, which saves a
  // stack.
  void open_block(Token& token, const Task& task) {
    task.require(Limit::nesting, ++depth_, token.position);
    token.inner_size = innermost_;
    innermost_ = static_cast<std::uint32_t>(tokens_.size() - 1);
  }
  void close_block() {
    Token& token = tokens_[innermost_];
    const std::uint32_t outer = token.inner_size;
    token.inner_size = static_cast<std::uint32_t>(tokens_.size() - 1 - innermost_);
    token.raw = {token.raw.data(), text_.data() + at_};
    innermost_ = outer;
    --depth_;
  }

  bool starts_escape(std::size_t ahead = 0) const {
    return look(ahead) == '\\' && !is_newline(look(ahead + 1));
  }
  bool starts_identifier(std::size_t ahead = 0) const {
    if (look(ahead) == '-' && look(++ahead) == '-') {
      return true;
    }
    return is_name_start(look(ahead)) || starts_escape(ahead);
  }
  bool starts_number() const {
    const std::size_t first = look() == '+' || look() == '-' ? 1 : 0;
    return is_digit(look(first)) || (look(first) == '.' && is_digit(look(first + 1)));
  }

  TokenType consume(Token& token) {
    if (is_space(look())) {
      skip_whitespace();
      return TokenType::whitespace;
    }
    if (starts_number()) {
      return consume_numeric(token);
    }
    if (look() == '-' && skip("-->")) {
      return TokenType::cdc;
    }
    return starts_identifier() ? consume_ident_like(token) : consume_punctuation(token);
  }

  TokenType consume_punctuation(Token& token) {
    token.text = text_.substr(at_++, 1);
    switch (token.text.front()) {
      case '"':
      case '\'':
        return consume_string(token);
      case '#':
        if (!is_name_character(look()) && !starts_escape()) {
          return TokenType::delim;
        }
        token.is_identifier = starts_identifier();
        token.text = consume_name();
        return TokenType::hash;
      case '@':
        if (!starts_identifier()) {
          return TokenType::delim;
        }
        token.text = consume_name();
        return TokenType::at_keyword;
      case '<':
        return skip("!--") ? TokenType::cdo : TokenType::delim;
      case '(':
        return TokenType::parentheses;
      case '[':
        return TokenType::brackets;
      case '{':
        return TokenType::braces;
      case ')':
      case ']':
      case '}':
        return TokenType::error;
      case ',':
        return TokenType::comma;
      case ':':
        return TokenType::colon;
      case ';':
        return TokenType::semicolon;
      default:
        return TokenType::delim;
    }
  }

  TokenType consume_numeric(Token& token) {
    std::string_view rest = text_.substr(at_);
    token.number = take_number(rest).value_or(0);
    const std::string_view written(text_.data() + at_, rest.data());
    token.has_sign = written.front() == '+' || written.front() == '-';
    token.is_integer = std::ranges::all_of(written.substr(token.has_sign ? 1 : 0), is_digit);
    at_ += written.size();
    if (starts_identifier()) {
      token.text = consume_name();
      return TokenType::dimension;
    }
    return skip("%") ? TokenType::percentage : TokenType::number;
  }

  TokenType consume_ident_like(Token& token) {
    token.text = consume_name();
    if (!skip("(")) {
      return TokenType::ident;
    }
    if (equals_ignoring_case(token.text, "url")) {
      skip_whitespace();
      if (look() != '"' && look() != '\'') {
        return consume_url(token);
      }
    }
    return TokenType::function;
  }

  TokenType consume_url(Token& token) {
    token.text =
        consume_run([](char c) { return c != ')' && c != ' ' && !is_forbidden_in_url(c); });
    skip_whitespace();
    if (at_ == text_.size() || skip(")")) {
      return TokenType::url;
    }
    while (at_ < text_.size() && !skip(")")) {
      at_ = std::min(at_ + (starts_escape() ? 2 : 1), text_.size());
    }
    return TokenType::error;
  }

  TokenType consume_string(Token& token) {
    const std::string_view mark = token.text;
    const auto is_content = [&](char c) { return c != mark.front() && !is_newline(c); };
    token.text = consume_run(is_content);
    if (look() == '\\') {
      std::string& joined = unescaped_.emplace_front(token.text);
      while (skip("\\")) {
        skip_one_whitespace();
        joined += consume_run(is_content);
      }
      token.text = joined;
    }
    return at_ == text_.size() || skip(mark) ? TokenType::string : TokenType::error;
  }

  std::string_view consume_name() {
    return consume_run([](char c) { return is_name_character(c); });
  }

  /// Characters that `belongs` accepts, and escapes. Only a run with escapes is copied.
  template <class Predicate>
  std::string_view consume_run(const Predicate& belongs) {
    const auto consume_plain = [&] {
      const std::size_t begin = at_;
      while (at_ < text_.size() && text_[at_] != '\\' && belongs(text_[at_])) {
        ++at_;
      }
      return text_.substr(begin, at_ - begin);
    };
    const std::string_view plain = consume_plain();
    if (!starts_escape()) {
      return plain;
    }
    std::string& run = unescaped_.emplace_front(plain);
    while (starts_escape()) {
      append_utf8(run, consume_escape());
      run += consume_plain();
    }
    return run;
  }

  char32_t consume_escape() {
    if (++at_ == text_.size()) {
      return replacement_character;
    }
    if (hex_value(look()) < 0) {
      std::string_view rest = text_.substr(at_);
      const char32_t character = take_utf8(rest);
      at_ = text_.size() - rest.size();
      return character;
    }
    char32_t value = 0;
    for (int digits = 0; digits < longest_hex_escape && hex_value(look()) >= 0; ++digits) {
      value = value * 16 + hex_value(text_[at_++]);
    }
    skip_one_whitespace();
    return value == 0 ? replacement_character : value;
  }

  std::string_view text_;
  Position start_;
  std::vector<Token>& tokens_;
  std::forward_list<std::string>& unescaped_;
  std::size_t at_ = 0;
  std::uint64_t depth_ = 0;
  std::uint32_t innermost_ = 0;
};

}  // namespace

TokenList::TokenList(std::string_view text, Position start, const Task& task) {
  assign(text, start, task);
}

TokenList::TokenList(std::string_view text) : TokenList(text, {}, Task()) {}

void TokenList::assign(std::string_view text, Position start, const Task& task) {
  tokens_.clear();
  tokens_.reserve(std::min(text.size() / usual_bytes_per_token + 1, most_tokens_guessed));
  unescaped_.clear();
  Tokenizer(text, start, tokens_, unescaped_).run(task);
}

std::string to_text(TokenSpan tokens) {
  struct OpenBlock {
    std::size_t end;
    char bracket;
  };
  std::vector<OpenBlock> open;
  std::string text;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const Token& token = tokens[i];
    if (token.is_block()) {
      text += token.is(TokenType::function) ? concat(token.text, "(") : std::string(token.text);
      open.push_back({i + token.inner_size, closing_bracket(token.type)});
    } else if (!token.is(TokenType::whitespace)) {
      text += token.raw;
    } else if (!text.ends_with(' ')) {
      text += ' ';
    }
    for (; !open.empty() && open.back().end == i; open.pop_back()) {
      text += open.back().bracket;
    }
  }
  return text;
}

}  // namespace panto::css

#include "css/values/text.hpp"

#include "base/strings.hpp"
#include "css/wide_keyword.hpp"

namespace panto::css {

std::optional<Url> take_url(Reader& in) {
  const Position position = in.peek().position;
  std::optional<std::string> text;
  if (const Token* unquoted = in.take(TokenType::url)) {
    text = unquoted->text;
  } else {
    text = take_call(in, "url", take_string);
  }
  return text ? std::optional(Url{std::string(trim(*text)), position}) : std::nullopt;
}

std::optional<std::string> take_string(Reader& in) {
  const Token* token = in.take(TokenType::string);
  return token != nullptr ? std::optional<std::string>(token->text) : std::nullopt;
}

bool is_reserved_name(std::string_view name) {
  return find_wide_keyword(name) || equals_ignoring_case(name, "default");
}

std::optional<std::string> take_custom_ident(Reader& in) {
  if (!in.peek().is(TokenType::ident) || is_reserved_name(in.peek().text)) {
    return std::nullopt;
  }
  return std::string(in.take().text);
}

// CSSOM, "serialize a string".
std::string serialize(const std::string& text) {
  constexpr std::string_view hex_digits = "0123456789abcdef";
  std::string quoted = "\"";
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if (byte < ' ') {
      quoted += concat(byte < 16 ? "\\" : "\\1", hex_digits[byte % 16], ' ');
    } else {
      quoted += c == '"' || c == '\\' ? "\\" : "";
      quoted += c;
    }
  }
  return quoted + '"';
}

std::string serialize(const Url& url) {
  return concat("url(", serialize(url.text), ")");
}

}  // namespace panto::css

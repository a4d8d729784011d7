#include "css/qualified_name.hpp"

namespace panto::css {
namespace {

bool is_name_or_star(const Token& token) {
  return token.is(TokenType::ident) || token.is_delim('*');
}

}  // namespace

std::optional<QualifiedName> take_qualified_name(Cursor& cursor) {
  const Token* const first = is_name_or_star(cursor.peek()) ? &cursor.take() : nullptr;
  if (cursor.peek().is_delim('|') && (first == nullptr || !cursor.follows_whitespace())) {
    Cursor ahead = cursor;
    const Token& bar = ahead.take();
    if (is_name_or_star(ahead.peek()) && !ahead.follows_whitespace()) {
      const QualifiedName name{first != nullptr ? first : &bar, &ahead.take()};
      cursor = ahead;
      return name;
    }
  }
  return first != nullptr ? std::optional(QualifiedName{nullptr, first}) : std::nullopt;
}

bool resolve_prefix(const QualifiedName& name, const Namespaces& namespaces,
                    std::optional<std::string_view>& space) {
  if (name.prefix == nullptr) {
    return true;
  }
  if (name.prefix->is(TokenType::delim)) {
    space = name.prefix->is_delim('|') ? std::optional(std::string_view()) : std::nullopt;
    return true;
  }
  const auto found = namespaces.uri_by_prefix.find(name.prefix->text);
  if (found == namespaces.uri_by_prefix.end()) {
    return false;
  }
  space = found->second;
  return true;
}

}  // namespace panto::css

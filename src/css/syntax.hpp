// Rules and declarations as CSS Syntax Level 3, section 5, finds them, before they have a meaning.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <variant>

#include "css/cursor.hpp"
#include "css/declaration.hpp"

namespace panto::css {

struct AtRule {
  std::string_view name;
  TokenSpan prelude;
  /// What is between the braces, unless the rule ends with a semicolon.
  std::optional<TokenSpan> block;
  Position position;
};

struct QualifiedRule {
  TokenSpan prelude;
  TokenSpan block;
  Position position;
};

/// What error recovery skipped. Never empty.
struct Malformed {
  TokenSpan tokens;
};

using BlockItem = std::variant<Declaration, AtRule, QualifiedRule, Malformed>;

enum class Contents : std::uint8_t {
  /// Rules, and the "<!--" and "-->" that may surround them.
  sheet,
  rules,
  /// Declarations and nested rules, as in a style rule.
  block,
  /// As in a `style` attribute.
  declarations,
};

class ItemReader {
 public:
  ItemReader(TokenSpan tokens, Contents contents) : cursor_(tokens), contents_(contents) {}

  /// Empty at the end.
  std::optional<BlockItem> next();

 private:
  bool holds_declarations() const { return contents_ >= Contents::block; }
  void skip_separators();
  TokenSpan take_prelude(TokenType stop);
  AtRule take_at_rule();
  BlockItem take_qualified_rule();

  Cursor cursor_;
  Contents contents_;
};

/// Steps up to the next semicolon, if a declaration lies before it.
std::optional<Declaration> take_declaration(Cursor& cursor);

constexpr bool is_custom_property(std::string_view name) {
  return name.size() > 2 && name.starts_with("--");
}

/// Such as "-webkit-appearance" or "-inkscape-stroke".
constexpr bool has_vendor_prefix(std::string_view name) {
  return name.size() > 2 && name[0] == '-' && name[1] != '-';
}

/// Calls `visit(TokenSpan)` for each part between commas, until it returns false. Says whether it
/// accepted them all.
template <class Visitor>
bool for_each_comma_separated(Cursor cursor, const Visitor& visit) {
  do {
    if (!visit(cursor.take_until(TokenType::comma))) {
      return false;
    }
  } while (cursor.take_comma());
  return true;
}

}  // namespace panto::css

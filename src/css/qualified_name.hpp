// Names with a namespace prefix (CSS Namespaces Level 3, section 4).
#pragma once

#include <optional>
#include <string_view>
#include <unordered_map>

#include "css/cursor.hpp"

namespace panto::css {

/// What the `@namespace` rules of one sheet declare.
struct Namespaces {
  std::optional<std::string_view> default_uri;
  std::unordered_map<std::string_view, std::string_view> uri_by_prefix;
};

struct QualifiedName {
  /// Null where no prefix was written; "*" or an identifier; or the "|" for an empty prefix.
  const Token* prefix = nullptr;
  /// "*" or an identifier.
  const Token* name = nullptr;
};

std::optional<QualifiedName> take_qualified_name(Cursor& cursor);

/// Sets `space` to the URI that the prefix stands for, or to nothing for any, and without a prefix
/// leaves it as it is. False for one that was not declared.
bool resolve_prefix(const QualifiedName& name, const Namespaces& namespaces,
                    std::optional<std::string_view>& space);

}  // namespace panto::css

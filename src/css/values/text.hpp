// Strings, names and URLs.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "css/values/reader.hpp"

namespace panto::css {

struct Url {
  std::string text;
  /// Where it was written. Its source is what a relative URL is resolved against.
  Position position;

  bool operator==(const Url& other) const {
    return text == other.text && position.source == other.position.source;
  }
};

std::optional<Url> take_url(Reader& in);
std::optional<std::string> take_string(Reader& in);
/// Whether this is a CSS-wide keyword or `default`.
bool is_reserved_name(std::string_view name);
/// An identifier of the author's, which cannot be a reserved name.
std::optional<std::string> take_custom_ident(Reader& in);

/// In double quotes.
std::string serialize(const std::string& text);
std::string serialize(const Url& url);

}  // namespace panto::css

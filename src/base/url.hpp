// The little of URLs that a renderer without a network needs.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace panto {

struct UrlParts {
  /// Everything before the "#". Empty for a reference within the same document.
  std::string_view resource;
  /// Percent-decoded.
  std::string fragment;
};

UrlParts split_url(std::string_view url);

/// In lower case; empty for a relative URL.
std::string url_scheme(std::string_view url);

std::string percent_decode(std::string_view text);

/// White space anywhere, missing padding and the URL-safe alphabet are all accepted.
std::optional<std::string> decode_base64(std::string_view text);

/// The bytes of a `data:` URL (RFC 2397). Its media type is ignored: content decides.
std::optional<std::string> decode_data_url(std::string_view url);

}  // namespace panto

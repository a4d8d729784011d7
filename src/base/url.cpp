#include "base/url.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

#include "base/strings.hpp"

namespace panto {
namespace {

constexpr std::array<std::int8_t, 256> base64_values = [] {
  constexpr std::string_view alphabet =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::array<std::int8_t, 256> values{};
  values.fill(-1);
  for (std::size_t i = 0; i < alphabet.size(); ++i) {
    values[static_cast<unsigned char>(alphabet[i])] = static_cast<std::int8_t>(i);
  }
  values['-'] = values['+'];
  values['_'] = values['/'];
  return values;
}();

bool is_scheme_character(char c) {
  return is_letter(c) || is_digit(c) || c == '+' || c == '-' || c == '.';
}

}  // namespace

UrlParts split_url(std::string_view url) {
  url = trim(url);
  const std::size_t mark = url.find('#');
  if (mark == std::string_view::npos) {
    return {.resource = url};
  }
  return {url.substr(0, mark), percent_decode(url.substr(mark + 1))};
}

std::string url_scheme(std::string_view url) {
  const std::size_t length = std::ranges::find_if_not(url, is_scheme_character) - url.begin();
  const bool has_scheme = length > 0 && is_letter(url[0]) && url.substr(length).starts_with(':');
  return has_scheme ? to_lower(url.substr(0, length)) : "";
}

std::string percent_decode(std::string_view text) {
  std::string decoded;
  decoded.reserve(text.size());
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '%' && i + 2 < text.size() && hex_value(text[i + 1]) >= 0 &&
        hex_value(text[i + 2]) >= 0) {
      decoded += static_cast<char>(hex_value(text[i + 1]) * 16 + hex_value(text[i + 2]));
      i += 2;
    } else {
      decoded += text[i];
    }
  }
  return decoded;
}

std::optional<std::string> decode_base64(std::string_view text) {
  std::string bytes;
  bytes.reserve(text.size() / 4 * 3 + 2);
  std::uint32_t bits = 0;
  int bit_count = 0;
  for (const char c : text) {
    const std::int8_t value = base64_values[static_cast<unsigned char>(c)];
    if (value < 0) {
      if (is_space(c) || c == '=') {
        continue;
      }
      return std::nullopt;
    }
    bits = bits << 6 | static_cast<std::uint8_t>(value);
    bit_count += 6;
    if (bit_count >= 8) {
      bit_count -= 8;
      bytes += static_cast<char>(bits >> bit_count);
    }
  }
  return bytes;
}

std::optional<std::string> decode_data_url(std::string_view url) {
  const std::size_t comma = url.find(',');
  if (comma == std::string_view::npos) {
    return std::nullopt;
  }
  const std::string_view payload = url.substr(comma + 1);
  const std::string_view header = url.substr(0, comma);
  if (!equals_ignoring_case(trim(header.substr(header.rfind(';') + 1)), "base64")) {
    return percent_decode(payload);
  }
  const bool has_escapes = payload.find('%') != std::string_view::npos;
  return has_escapes ? decode_base64(percent_decode(payload)) : decode_base64(payload);
}

}  // namespace panto

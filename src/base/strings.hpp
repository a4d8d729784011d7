// ASCII helpers that, unlike <cctype>, ignore the locale.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace panto {

/// White space as XML and CSS know it.
constexpr bool is_space(char c) {
  return c == ' ' || c == '\t' || c == '\n' || c == '\r' || c == '\f';
}
constexpr bool is_digit(char c) {
  return c >= '0' && c <= '9';
}
constexpr char to_lower(char c) {
  return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}
constexpr bool is_letter(char c) {
  return to_lower(c) >= 'a' && to_lower(c) <= 'z';
}
/// The value of a hexadecimal digit, or -1.
constexpr int hex_value(char c) {
  if (is_digit(c)) {
    return c - '0';
  }
  return to_lower(c) >= 'a' && to_lower(c) <= 'f' ? to_lower(c) - 'a' + 10 : -1;
}

constexpr bool equals_ignoring_case(std::string_view left, std::string_view right) {
  if (left.size() != right.size()) {
    return false;
  }
  for (std::size_t i = 0; i < left.size(); ++i) {
    if (to_lower(left[i]) != to_lower(right[i])) {
      return false;
    }
  }
  return true;
}
constexpr bool starts_with_ignoring_case(std::string_view text, std::string_view prefix) {
  return equals_ignoring_case(text.substr(0, prefix.size()), prefix);
}

constexpr bool contains_ignoring_case(std::string_view text, std::string_view part) {
  for (; text.size() >= part.size(); text.remove_prefix(1)) {
    if (starts_with_ignoring_case(text, part)) {
      return true;
    }
  }
  return false;
}

std::string to_lower(std::string_view text);
std::string_view trim(std::string_view text);
/// The parts between separators, each trimmed. Empty parts are kept.
std::vector<std::string_view> split(std::string_view text, char separator);
/// The parts between runs of white space.
std::vector<std::string_view> split_words(std::string_view text);

/// A document's text for use in a message: in double quotes, shortened, controls escaped.
std::string quote(std::string_view text);

template <class... Parts>
std::string concat(const Parts&... parts) {
  std::string whole;
  ((whole += parts), ...);
  return whole;
}

}  // namespace panto

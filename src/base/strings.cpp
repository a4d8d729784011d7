#include "base/strings.hpp"

#include <algorithm>

#include "base/utf8.hpp"

namespace panto {
namespace {

constexpr std::size_t longest_quotation = 80;

bool is_control(char32_t character) {
  return character < 0x20 || (character >= 0x7f && character < 0xa0);
}

}  // namespace

std::string to_lower(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    c = to_lower(c);
  }
  return lower;
}

std::string_view trim(std::string_view text) {
  while (!text.empty() && is_space(text.front())) {
    text.remove_prefix(1);
  }
  while (!text.empty() && is_space(text.back())) {
    text.remove_suffix(1);
  }
  return text;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find(separator, start), text.size());
    parts.push_back(trim(text.substr(start, end - start)));
    start = end + 1;
  }
  return parts;
}

std::vector<std::string_view> split_words(std::string_view text) {
  std::vector<std::string_view> words;
  for (text = trim(text); !text.empty();) {
    const std::size_t length = std::ranges::find_if(text, is_space) - text.begin();
    words.push_back(text.substr(0, length));
    text = trim(text.substr(length));
  }
  return words;
}

std::string quote(std::string_view text) {
  constexpr std::string_view digits = "0123456789abcdef";
  std::string quotation = "\"";
  while (!text.empty() && quotation.size() <= longest_quotation) {
    const char32_t character = take_utf8(text);
    if (is_control(character)) {
      quotation += concat("\\x", digits[character / 16], digits[character % 16]);
    } else {
      append_utf8(quotation, character);
    }
  }
  return quotation + (text.empty() ? "\"" : "...\"");
}

}  // namespace panto

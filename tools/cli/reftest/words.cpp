#include "reftest/words.hpp"

#include <algorithm>

#include "text.hpp"

namespace panto::cli {
namespace {

constexpr std::string_view white_space = " \t\r\n";

}  // namespace

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(white_space), text.size()));
  return text.substr(0, text.find_last_not_of(white_space) + 1);
}

std::vector<std::string_view> words_of(std::string_view text) {
  std::vector<std::string_view> words;
  for (text = trimmed(text); !text.empty(); text = trimmed(text.substr(words.back().size()))) {
    words.push_back(text.substr(0, text.find_first_of(white_space)));
  }
  return words;
}

std::string markup_text(std::string_view text) {
  constexpr std::string_view special = "&<>\"'";
  std::string safe;
  for (const char c : printable(text)) {
    if (special.find(c) == std::string_view::npos) {
      safe += c;
    } else {
      safe += join("&#", std::to_string(c), ";");
    }
    // U+FFFE and U+FFFF are harmless on a terminal, but not characters of XML.
    if (safe.ends_with("\xef\xbf\xbe") || safe.ends_with("\xef\xbf\xbf")) {
      safe.back() = '\xbd';
    }
  }
  return safe;
}

}  // namespace panto::cli

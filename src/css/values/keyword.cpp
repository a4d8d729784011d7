#include "css/values/keyword.hpp"

#include "base/strings.hpp"

namespace panto::css {

std::optional<std::size_t> find_keyword(std::string_view keywords, std::string_view name) {
  std::size_t index = 0;
  std::size_t start = 0;
  for (std::size_t end = 0; end <= keywords.size(); ++end) {
    const char next = end < keywords.size() ? keywords[end] : ' ';
    if (next != ' ' && next != '|') {
      continue;
    }
    if (equals_ignoring_case(keywords.substr(start, end - start), name)) {
      return index;
    }
    index += next == ' ' ? 1 : 0;
    start = end + 1;
  }
  return std::nullopt;
}

std::string_view keyword_at(std::string_view keywords, std::size_t index) {
  for (; index > 0; --index) {
    keywords.remove_prefix(keywords.find(' ') + 1);
  }
  return keywords.substr(0, keywords.find_first_of(" |"));
}

}  // namespace panto::css

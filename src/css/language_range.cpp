#include "css/language_range.hpp"

#include <cstddef>
#include <vector>

#include "base/strings.hpp"

namespace panto::css {

bool is_in_language_range(std::string_view language, std::string_view range) {
  if (language.empty() || range.empty()) {
    return language.empty() && range.empty();
  }
  const std::vector<std::string_view> tags = split(language, '-');
  const std::vector<std::string_view> wanted = split(range, '-');
  if (wanted.front() != "*" && !equals_ignoring_case(wanted.front(), tags.front())) {
    return false;
  }
  std::size_t next_tag = 1;
  for (std::size_t i = 1; i < wanted.size(); ++i) {
    for (bool is_found = wanted[i] == "*"; !is_found; ++next_tag) {
      if (next_tag == tags.size()) {
        return false;
      }
      is_found = equals_ignoring_case(wanted[i], tags[next_tag]);
      // A subtag of one letter starts an extension, which the search does not enter.
      if (!is_found && tags[next_tag].size() == 1) {
        return false;
      }
    }
  }
  return true;
}

}  // namespace panto::css

#include "css/text_match.hpp"

#include <cstddef>
#include <cstring>
#include <vector>

#include "base/strings.hpp"
#include "css/word_list.hpp"

namespace panto::css {
namespace {

bool passes_test_exactly(AttributeTest test, std::string_view value, std::string_view wanted) {
  switch (test) {
    case AttributeTest::exists:
      return true;
    case AttributeTest::equals:
      return value == wanted;
    case AttributeTest::word:
      return contains_word(value, wanted);
    case AttributeTest::dash_prefix:
      return value.starts_with(wanted) &&
             (value.size() == wanted.size() || value[wanted.size()] == '-');
    case AttributeTest::prefix:
      return !wanted.empty() && value.starts_with(wanted);
    case AttributeTest::suffix:
      return !wanted.empty() && value.ends_with(wanted);
    case AttributeTest::part:
      // Unlike string_view::find, memmem takes linear time whatever the texts.
      return !wanted.empty() && !value.empty() &&
             memmem(value.data(), value.size(), wanted.data(), wanted.size()) != nullptr;
  }
  return false;
}

}  // namespace

bool passes_attribute_test(const SimpleSelector& selector, std::string_view value) {
  if (selector.ignores_case) {
    return selector.value.size() <= value.size() &&
           passes_test_exactly(selector.test, to_lower(value), to_lower(selector.value));
  }
  return passes_test_exactly(selector.test, value, selector.value);
}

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

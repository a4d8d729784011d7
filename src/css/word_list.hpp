#pragma once

#include <cstddef>
#include <string_view>

#include "base/strings.hpp"

namespace panto::css {

/// Whether `word` is one of the words that white space separates in `list`.
constexpr bool contains_word(std::string_view list, std::string_view word) {
  for (std::size_t begin = 0, end = 0; begin < list.size(); begin = ++end) {
    while (end < list.size() && !is_space(list[end])) {
      ++end;
    }
    if (end > begin && list.substr(begin, end - begin) == word) {
      return true;
    }
  }
  return false;
}

}  // namespace panto::css

#pragma once

#include <string_view>
#include <vector>

#include "base/task.hpp"
#include "dom/document.hpp"

namespace panto::style {

/// The elements that match a selector list, in document order. Fails with `invalid_argument` if the
/// list does not parse.
std::vector<const dom::Element*> select_all(const dom::Document& document,
                                            std::string_view selectors, Task& task);

}  // namespace panto::style

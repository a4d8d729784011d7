// The encoding of a style sheet that is a file of its own (CSS Syntax Level 3, section 3.2).
#pragma once

#include <memory>

#include "base/source.hpp"
#include "base/task.hpp"

namespace panto::css {

/// A byte-order mark decides, or else `@charset`. A sheet with bytes that its encoding does not
/// have comes back as it is, with a warning.
std::shared_ptr<const Source> in_utf8(std::shared_ptr<const Source> sheet, Task& task);

}  // namespace panto::css

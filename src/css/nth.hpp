#pragma once

#include <optional>

#include "css/cursor.hpp"
#include "css/selector.hpp"

namespace panto::css {

/// Reads An+B. On failure the cursor is left anywhere.
std::optional<Nth> take_nth(Cursor& cursor);

}  // namespace panto::css

#pragma once

#include <optional>

#include "geometry/path.hpp"

namespace panto::paint {

/// The path with a new subpath wherever it turns straight back on itself, if it ever does.
std::optional<Path> cut_where_retraced(const Path& path);

}  // namespace panto::paint

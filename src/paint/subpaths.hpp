#pragma once

#include <functional>

#include "geometry/path.hpp"

namespace panto::paint {

/// Calls `receive` with each subpath whose points, once transformed, come within `seen`.
void for_each_subpath(const Path& path, const Matrix& device_from_path, const Box& seen,
                      const std::function<void(const Path&)>& receive);

}  // namespace panto::paint

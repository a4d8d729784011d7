#pragma once

#include "geometry/path.hpp"

namespace panto {

/// The path without those corners between short lines that lie within `tolerance` of the line that
/// takes their place. Curves and the ends of subpaths stay.
Path simplified(const Path& path, double tolerance);

}  // namespace panto

#pragma once

#include "base/task.hpp"
#include "geometry/culling.hpp"
#include "geometry/path.hpp"
#include "geometry/pen.hpp"

namespace panto {

/// The dashes of `path` whose stroke can be seen, each as a subpath (SVG 2, section 13.5.7). The
/// pen has dashes. Hidden stretches cost the same however long they are; the others spend from
/// Limit::dashes.
Path dashed(const Path& path, const Pen& pen, const Culling& culling, Task& task);

}  // namespace panto

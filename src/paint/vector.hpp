// A scene on a caller's Cairo context. Where its surface keeps vectors, shapes stay shapes.
#pragma once

#include "base/task.hpp"
#include "paint/view.hpp"
#include "scene/node.hpp"

// NOLINTNEXTLINE(bugprone-reserved-identifier): Cairo's own name.
using cairo_t = struct _cairo;

namespace panto::paint {

/// Draws over what `cairo` holds, within its clip. The output is the rectangle from the origin of
/// its user space to `size`. Its state and path are left as they were.
void paint_on_cairo(const scene::Scene& scene, const OutputView& view, Size size, cairo_t* cairo,
                    Task& task);

}  // namespace panto::paint

#pragma once

#include "paint/canvas.hpp"
#include "paint/coverage.hpp"
#include "paint/job.hpp"
#include "paint/node_instance.hpp"
#include "paint/pattern_grid.hpp"
#include "scene/paint.hpp"

namespace panto::paint {

/// `instance` is that of the shape that is painted with it.
void draw_pattern(const scene::Pattern& pattern, const NodeInstance& instance, float opacity,
                  const Coverage& coverage, const Canvas& canvas, Job& job);

}  // namespace panto::paint

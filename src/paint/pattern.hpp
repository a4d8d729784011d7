#pragma once

#include <optional>

#include "paint/canvas.hpp"
#include "paint/coverage.hpp"
#include "paint/job.hpp"
#include "paint/node_instance.hpp"
#include "scene/paint.hpp"

namespace panto::paint {

/// Where the tile starts, in the pattern's space, that holds all of a shape of this extent.
std::optional<Point> only_tile_seen(const scene::Pattern& pattern, const scene::Extent& extent);

/// `instance` is that of the shape that is painted with it.
void draw_pattern(const scene::Pattern& pattern, const NodeInstance& instance, float opacity,
                  const Coverage& coverage, const Canvas& canvas, Job& job);

}  // namespace panto::paint

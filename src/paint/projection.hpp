// Flat content under true perspective. It is painted in tiles so small that an affine map all but
// does for each, which keeps it as sharp as any other drawing at every distance from the eye.
#pragma once

#include "paint/canvas.hpp"
#include "paint/job.hpp"
#include "paint/node_instance.hpp"

namespace panto::paint {

/// What the projection at `instance` paints within `area`. It is charged to Limit::filter_work.
Plane<Pixel> paint_projection(const scene::Projection& projection, const NodeInstance& instance,
                              const PixelBox& area, Job& job);

}  // namespace panto::paint

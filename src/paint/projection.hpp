// Flat content under true perspective. It is painted in tiles so small that an affine map all but
// does for each, which keeps it as sharp as any other drawing at every distance from the eye.
#pragma once

#include <cstdint>
#include <functional>

#include "paint/canvas.hpp"
#include "paint/job.hpp"
#include "paint/node_instance.hpp"

namespace panto::paint {

/// Some pixels of the device, which are sampled from the content as it is painted on a grid.
struct ProjectedTile {
  PixelBox area;
  /// The pixels that the samples read.
  PixelBox grid_area;
  Matrix grid_from_content;
  const Homography& content_from_device;
  /// On the grid.
  const PaintContext& context;

  std::uint64_t filter_work() const;
};

using UseProjectedTile = std::function<void(const ProjectedTile&)>;

void for_each_projected_tile(const scene::Projection& projection, const NodeInstance& instance,
                             const PixelBox& area, const UseProjectedTile& use);

/// What the projection at `instance` paints within `area`. It is charged to Limit::filter_work.
Plane<Pixel> paint_projection(const scene::Projection& projection, const NodeInstance& instance,
                              const PixelBox& area, Job& job);

}  // namespace panto::paint

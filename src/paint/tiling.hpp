// Cutting a canvas into pieces that fit a processor's cache and the rasteriser. The cuts depend on
// the canvas alone: where an edge is cut can change its pixels by a level.
#pragma once

#include <functional>

#include "paint/canvas.hpp"
#include "paint/job.hpp"
#include "paint/painter.hpp"

namespace panto::paint {

using DrawTile = std::function<void(Painter& painter, const Target& target)>;

/// Calls `draw` for each piece of a canvas of any size, sharing its bands among threads.
void draw_in_tiles(const Canvas& canvas, const PaintContext& context, Job& job,
                   const DrawTile& draw);

}  // namespace panto::paint

// Cutting a canvas into pieces that fit a processor's cache and the rasteriser. The cuts depend on
// the canvas alone: where an edge is cut can change its pixels by a level.
#pragma once

#include <functional>

#include "paint/canvas.hpp"
#include "paint/job.hpp"
#include "paint/painter.hpp"

namespace panto::paint {

/// A grid of equal pieces, each painted by itself.
struct Pieces {
  /// The top left one.
  PixelBox first;

  /// Those that `draw_in_tiles` cuts a canvas into.
  static Pieces of(const PixelBox& canvas, const PaintContext& context);

  /// The columns and rows of pieces that an area of the canvas touches. It is not empty.
  PixelBox indices_in(const PixelBox& area) const;
  /// Calls `use` with each piece's part of the area.
  void for_each(const PixelBox& area, const std::function<void(const PixelBox&)>& use) const;
};

using DrawTile = std::function<void(Painter& painter, const Target& target)>;

/// Calls `draw` for each piece of a canvas of any size, sharing its bands among threads.
void draw_in_tiles(const Canvas& canvas, const PaintContext& context, Job& job,
                   const DrawTile& draw);

}  // namespace panto::paint

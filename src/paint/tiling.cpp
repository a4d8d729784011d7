#include "paint/tiling.hpp"

#include <algorithm>
#include <cstddef>

#include "filter/area.hpp"
#include "paint/raster.hpp"

namespace panto::paint {

int band_height(int width) {
  // Half a mebibyte stays in the second-level cache from clearing to compressing, and gives even
  // a picture of a screen's size enough bands to keep threads evenly busy.
  constexpr int band_pixels = 1 << 17;
  // Each band walks the scene and cuts the shapes that cross it, which must be worth its while.
  constexpr int fewest_rows = 32;
  constexpr int most_rows = 512;
  // A picture may be a few very long rows.
  constexpr int most_pixels = 1 << 23;
  const int columns = std::max(1, width);
  return std::clamp(band_pixels / columns, std::clamp(most_pixels / columns, 1, fewest_rows),
                    most_rows);
}

Pieces Pieces::of(const PixelBox& canvas, const PaintContext& context) {
  // A filter reads beyond each band. Cutting its source into bands again at every level of nested
  // filters would multiply the work.
  const int rows =
      context.filter_depth > 1 ? Rasterizer::longest_side : band_height(canvas.width());
  return {{canvas.left, canvas.top, canvas.left + Rasterizer::longest_side, canvas.top + rows}};
}

PixelBox Pieces::indices_in(const PixelBox& area) const {
  return {(area.left - first.left) / first.width(), (area.top - first.top) / first.height(),
          (area.right - 1 - first.left) / first.width() + 1,
          (area.bottom - 1 - first.top) / first.height() + 1};
}

void Pieces::for_each(const PixelBox& area, const std::function<void(const PixelBox&)>& use) const {
  const PixelBox indices = indices_in(area);
  for (int row = indices.top; row < indices.bottom; ++row) {
    for (int column = indices.left; column < indices.right; ++column) {
      use(intersected(filter::shifted(first, column * first.width(), row * first.height()), area));
    }
  }
}

void draw_in_tiles(const Canvas& canvas, const PaintContext& context, Job& job,
                   const DrawTile& draw) {
  const PixelBox& area = canvas.area;
  if (area.is_empty()) {
    return;
  }
  const int rows = Pieces::of(area, context).first.height();
  job.task().for_each((area.height() - 1) / rows + 1, [&](std::size_t band) {
    const int top = area.top + static_cast<int>(band) * rows;
    const int bottom = top + std::min(rows, area.bottom - top);
    Painter painter(job);
    for (int left = area.left; left < area.right;) {
      const int right = left + std::min(Rasterizer::longest_side, area.right - left);
      draw(painter, {canvas.part({left, top, right, bottom})});
      left = right;
    }
  });
}

}  // namespace panto::paint

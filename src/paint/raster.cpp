#include "paint/raster.hpp"

#include "paint/band_painter.hpp"

namespace panto::paint {

void paint_bands(const scene::Scene& scene, const OutputView& view, int width, int height,
                 Task& task, const std::function<void(const Band&)>& receive) {
  BandPainter painter(scene, view, width, height, task);
  painter.for_each_band([&](std::size_t index, const PixelBox& area) {
    Bitmap pixels = Bitmap::uninitialized(area.width(), area.height());
    painter.paint({pixels.view(), area});
    receive({index, area.top, pixels.view()});
  });
}

void paint_bitmap(const scene::Scene& scene, const OutputView& view, BitmapView output,
                  Task& task) {
  const Canvas whole{output, {0, 0, output.width, output.height}};
  BandPainter painter(scene, view, output.width, output.height, task);
  painter.for_each_band(
      [&](std::size_t /*index*/, const PixelBox& area) { painter.paint(whole.part(area)); });
}

}  // namespace panto::paint

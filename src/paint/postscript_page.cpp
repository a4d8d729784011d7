#include "paint/postscript_page.hpp"

#include <cstddef>
#include <span>
#include <vector>

#include "geometry/matrix.hpp"
#include "geometry/shapes.hpp"
#include "paint/band_painter.hpp"
#include "paint/page_device.hpp"
#include "paint/page_estimate.hpp"
#include "paint/page_operators.hpp"
#include "paint/postscript_surface.hpp"
#include "paint/raster.hpp"
#include "postscript/images.hpp"

namespace panto::paint {
namespace {

/// A box of the page as an image, with a strip for each band that crosses it.
struct FlatPatch {
  /// Within the bounds of all patches.
  PixelBox box;
  std::vector<postscript::Strip> strips;
};

/// Only compressed strips are kept, so a page takes the memory of a few bands.
void paint_patches(const scene::Scene& scene, const OutputView& view, int width, int height,
                   std::span<FlatPatch> patches, Task& task) {
  const int rows = band_height(width);
  std::vector<std::vector<FlatPatch*>> patches_by_band((height - 1) / rows + 1);
  for (FlatPatch& patch : patches) {
    for (int band = patch.box.top / rows; band * rows < patch.box.bottom; ++band) {
      patches_by_band[band].push_back(&patch);
      patch.strips.emplace_back();
    }
  }
  postscript::StripMaker maker;
  BandPainter painter(scene, view, width, height, task);
  painter.charge({0, 0, width, height});
  painter.for_each_band([&](std::size_t band, const PixelBox& area) {
    if (patches_by_band[band].empty()) {
      return;
    }
    Bitmap pixels = Bitmap::uninitialized(area.width(), area.height());
    const Canvas canvas{pixels.view(), area};
    painter.paint(canvas);
    for (FlatPatch* patch : patches_by_band[band]) {
      task.checkpoint();
      const Canvas part = canvas.part(intersected(patch->box, area));
      postscript::lay_on_paper(part.pixels);
      patch->strips[band - patch->box.top / rows] =
          maker.make(part.pixels, part.area.bottom == patch->box.bottom);
    }
  });
}

/// Covers the boxes with the pixels of the whole scene.
void flatten_boxes(const scene::Scene& scene, OutputView view, std::span<const PixelBox> boxes,
                   pdf::Operators& content) {
  PixelBox bounds;
  for (const PixelBox& box : boxes) {
    bounds = united(bounds, box);
  }
  if (bounds.is_empty()) {
    return;
  }
  std::vector<FlatPatch> patches;
  patches.reserve(boxes.size());
  for (const PixelBox& box : boxes) {
    patches.push_back({{box.left - bounds.left, box.top - bounds.top, box.right - bounds.left,
                        box.bottom - bounds.top}});
  }
  view.output_from_host = translation(-bounds.left, -bounds.top) * view.output_from_host;
  // Filters and dashes have been charged once already, when the vectors were drawn.
  Task second_pass(content.task().options());
  paint_patches(scene, view, bounds.width(), bounds.height(), patches, second_pass);
  for (std::size_t index = 0; index < boxes.size(); ++index) {
    postscript::draw_strips(patches[index].strips, boxes[index], content);
    patches[index] = {};
  }
}

}  // namespace

void add_postscript_page(const scene::Scene& scene, const OutputView& view, Size size,
                         ImageData image_data, postscript::Document& document, Task& task) {
  const PageDevice device(view, size);
  require_affordable_flattening(scene, device.view(), pixels_touching(device.page()), task);
  const Size paper = postscript::paper_for(size);
  const Matrix paper_from_device = device.paper_from_device(paper.height);
  postscript::Definitions definitions(task);
  postscript::Fonts fonts;
  pdf::Operators content(device.decimals(), task);
  PostScriptSurface surface(definitions, fonts, content, device.page(), image_data);

  std::vector<PixelBox> flattened;
  content.transform(paper_from_device);
  write_clipped({rectangle_path(device.page()), {}}, content, [&] {
    device.draw(scene, surface, task);
    flattened = surface.to_flatten().boxes();
    flatten_boxes(scene, device.view(), flattened, content);
  });
  fonts.define(definitions.program());
  document.add_page(
      {.size = size,
       .marks = intersected(paper_from_device * surface.marks(), Box::from_size(paper)),
       .needs_level_3 = definitions.needs_level_3() || !flattened.empty(),
       .definitions = definitions.program(),
       .content = content},
      scene.title);
}

}  // namespace panto::paint

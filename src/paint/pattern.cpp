#include "paint/pattern.hpp"

#include <memory>
#include <optional>

#include "geometry/matrix.hpp"
#include "paint/flat.hpp"
#include "paint/sampling.hpp"
#include "paint/tiling.hpp"

namespace panto::paint {
namespace {

struct PatternPainter {
  const scene::Node& content;
  const PatternGrid& grid;
  float opacity;
  const Canvas& canvas;
  Job& job;

  void draw_content(const Matrix& onto_from_pattern, const Canvas& onto) const {
    const PaintContext context = grid.context_for(onto_from_pattern);
    draw_in_tiles(onto, context, job, [&](Painter& painter, const Target& target) {
      painter.draw_top(content, onto_from_pattern, context, target);
    });
  }

  void draw_only_tile(const Matrix& device_from_pattern, const Coverage& coverage) const {
    const auto layer = Plane<Pixel>::transparent(coverage.box, job.task());
    draw_content(device_from_pattern, canvas_of(layer));
    draw_layer(layer, opacity, coverage, canvas);
  }

  void repeat_tile(const Coverage& coverage) const {
    const PixelBox box = grid.tile_box();
    const auto tile = job.tiles().get(grid.tile_key(), box.area() * sizeof(Pixel), [&] {
      auto plane = std::make_shared<Plane<Pixel>>(Plane<Pixel>::transparent(box, job.task()));
      draw_content(grid.grid_from_pattern(), canvas_of(*plane));
      return plane;
    });
    draw_texture({tile->view(), grid.device_from_grid(), scene::Sampling::smooth, TileMode::repeat},
                 opacity, coverage, canvas);
  }

  void draw_window(const Coverage& coverage) const {
    const PatternGrid::Window window = grid.window_for(coverage.box);
    if (window.box.is_empty()) {
      return;
    }
    const auto pixels = Plane<Pixel>::transparent(window.box, job.task());
    grid.for_each_tile(window, [&](const PixelBox& part, const Matrix& window_from_pattern) {
      draw_content(window_from_pattern, canvas_of(pixels).part(part));
    });
    draw_texture({pixels.view(), grid.device_from_grid() * translation(window.origin)}, opacity,
                 coverage, canvas);
  }
};

}  // namespace

void draw_pattern(const scene::Pattern& pattern, const NodeInstance& instance, float opacity,
                  const Coverage& coverage, const Canvas& canvas, Job& job) {
  const PatternGrid grid(pattern, instance);
  if (!grid.paints_anything()) {
    return;
  }
  const PatternPainter painter{*pattern.content, grid, opacity, canvas, job};
  if (const std::optional<Matrix> device_from_pattern = grid.place_of_only_tile()) {
    painter.draw_only_tile(*device_from_pattern, coverage);
  } else if (grid.keeps_tile()) {
    painter.repeat_tile(coverage);
  } else {
    const PixelBox& box = coverage.box;
    constexpr int side = PatternGrid::window_side;
    Pieces{{box.left, box.top, box.left + side, box.top + side}}.for_each(
        box, [&](const PixelBox& square) { painter.draw_window(coverage.cropped(square)); });
  }
}

}  // namespace panto::paint

// A tile is stretched to a whole number of pixels, so that no seam shows between two, and is
// painted at the device's resolution, so that it is sharp at any zoom.
#include "paint/pattern.hpp"

#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>

#include "geometry/matrix.hpp"
#include "paint/flat.hpp"
#include "paint/sampling.hpp"
#include "paint/tiling.hpp"

namespace panto::paint {
namespace {

// A tile of up to the first many pixels is always kept, and one of more than the second never.
constexpr double small_tile = 1 << 16;
constexpr double large_tile = 1 << 22;
// Larger tiles are painted for one square of the device at a time, however the pattern is turned.
constexpr int window_side = 256;

double whole_pixels(double length) {
  constexpr double rounding = 1e-3;
  return std::max(1.0, std::ceil(length - rounding));
}

/// A pattern on a grid of its own, along its axes.
class PatternGrid {
 public:
  PatternGrid(const scene::Pattern& pattern, const Matrix& device_from_pattern,
              const PaintContext& context, Job& job)
      : pattern_(pattern), outer_(context), job_(job) {
    const Size scales = axis_scales(device_from_pattern);
    tile_ = {whole_pixels(pattern.tile.width * scales.width),
             whole_pixels(pattern.tile.height * scales.height)};
    grid_from_pattern_ =
        scaling(tile_.width / pattern.tile.width, tile_.height / pattern.tile.height);
    // A tile of one pixel is the same all along that axis, so it need not be squeezed.
    const auto step = [](double length, double pixels, double scale) {
      return pixels == 1 ? 1 / scale : length / pixels;
    };
    device_from_grid_ =
        device_from_pattern * scaling(step(pattern.tile.width, tile_.width, scales.width),
                                      step(pattern.tile.height, tile_.height, scales.height));
  }

  double tile_pixels() const { return tile_.width * tile_.height; }

  /// Paints the content where the matrix puts it. To non-scaling strokes the pattern is the host.
  void draw_content(const Matrix& canvas_from_pattern, const Canvas& canvas) const {
    const PaintContext context{canvas_from_pattern, outer_.backdrop_depth, outer_.filter_depth};
    draw_in_tiles(canvas, context, job_, [&](Painter& painter, const Target& target) {
      painter.draw_top(*pattern_.content, canvas_from_pattern, context, target);
    });
  }

  void repeat_tile(float opacity, const Coverage& coverage, const Canvas& canvas) const {
    const PixelBox box = pixels_touching(Box::from_size(tile_));
    const Job::TileKey key{pattern_.content.get(), pattern_.tile.width, pattern_.tile.height,
                           box.width(), box.height()};
    const auto tile = job_.tiles().get(key, box.area() * sizeof(Pixel), [&] {
      auto plane = std::make_shared<Plane<Pixel>>(Plane<Pixel>::transparent(box, job_.task()));
      draw_content(grid_from_pattern_, canvas_of(*plane));
      return plane;
    });
    draw_texture({tile->view(), device_from_grid_, scene::Sampling::smooth, TileMode::repeat},
                 opacity, coverage, canvas);
  }

  /// Paints just the part of the grid that `coverage` sees.
  void draw_window(float opacity, const Coverage& coverage, const Canvas& canvas) const {
    const std::optional<Matrix> grid_from_device = inverse(device_from_grid_);
    if (!grid_from_device) {
      return;
    }
    const Box seen = inflated(*grid_from_device * to_box(coverage.box), 1, 1);
    const Point origin{std::floor(seen.left), std::floor(seen.top)};
    const PixelBox box = pixels_touching(translation(-origin) * seen);
    if (box.is_empty()) {
      return;
    }
    const auto window = Plane<Pixel>::transparent(box, job_.task());
    const auto first_edge = [](double start, double size) {
      const double within = std::fmod(start, size);
      return within < 0 ? -within - size : -within;
    };
    const Point first{first_edge(origin.x, tile_.width), first_edge(origin.y, tile_.height)};
    for (int row = 0; first.y + row * tile_.height < box.bottom; ++row) {
      for (int column = 0; first.x + column * tile_.width < box.right; ++column) {
        const Matrix shift = translation(first + Point{column * tile_.width, row * tile_.height});
        const PixelBox part = intersected(pixels_touching(shift * Box::from_size(tile_)), box);
        draw_content(shift * grid_from_pattern_, canvas_of(window).part(part));
      }
    }
    draw_texture({window.view(), device_from_grid_ * translation(origin)}, opacity, coverage,
                 canvas);
  }

 private:
  const scene::Pattern& pattern_;
  const PaintContext& outer_;
  Job& job_;
  /// In the grid's pixels.
  Size tile_;
  Matrix grid_from_pattern_;
  Matrix device_from_grid_;
};

}  // namespace

std::optional<Point> only_tile_seen(const scene::Pattern& pattern, const scene::Extent& extent) {
  constexpr double rounding = 1e-6;
  const std::optional<Matrix> pattern_from_user = inverse(pattern.user_from_pattern);
  if (!pattern_from_user || extent.host_outset != 0) {
    return std::nullopt;
  }
  const Size tile = pattern.tile;
  const Box seen = *pattern_from_user * extent.box;
  const Point origin{std::floor(seen.center().x / tile.width) * tile.width,
                     std::floor(seen.center().y / tile.height) * tile.height};
  const Box own = Box::from_size(origin.x, origin.y, tile.width, tile.height);
  const bool holds_all =
      inflated(own, seen.width() * rounding, seen.height() * rounding).contains(seen);
  return holds_all ? std::optional(origin) : std::nullopt;
}

void draw_pattern(const scene::Pattern& pattern, const NodeInstance& instance, float opacity,
                  const Coverage& coverage, const Canvas& canvas, Job& job) {
  const Matrix device_from_pattern = instance.device_from_node * pattern.user_from_pattern;
  const PatternGrid grid(pattern, device_from_pattern, instance.context, job);
  if (!pattern.content || !std::isfinite(grid.tile_pixels())) {
    return;
  }
  if (const std::optional<Point> origin = only_tile_seen(pattern, instance.node.content_extent)) {
    const auto layer = Plane<Pixel>::transparent(coverage.box, job.task());
    grid.draw_content(device_from_pattern * translation(*origin), canvas_of(layer));
    draw_layer(layer, opacity, coverage, canvas);
    return;
  }
  const Box shape =
      device_box(instance.node.content_extent, instance.device_from_node, instance.context);
  if (grid.tile_pixels() <= std::clamp(shape.width() * shape.height(), small_tile, large_tile)) {
    grid.repeat_tile(opacity, coverage, canvas);
    return;
  }
  for (int top = coverage.box.top; top < coverage.box.bottom; top += window_side) {
    for (int left = coverage.box.left; left < coverage.box.right; left += window_side) {
      grid.draw_window(
          opacity, coverage.cropped({left, top, left + window_side, top + window_side}), canvas);
    }
  }
}

}  // namespace panto::paint

#include "paint/pattern_grid.hpp"

#include <algorithm>
#include <cmath>

#include "geometry/matrix.hpp"

namespace panto::paint {
namespace {

double whole_pixels(double length) {
  constexpr double rounding = 1e-3;
  return std::max(1.0, std::ceil(length - rounding));
}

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

PatternGrid::PatternGrid(const scene::Pattern& pattern, const NodeInstance& instance)
    : pattern_(pattern), instance_(instance) {
  const Matrix device_from_pattern = instance.device_from_node * pattern.user_from_pattern;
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

bool PatternGrid::paints_anything() const {
  return pattern_.content && std::isfinite(tile_.width * tile_.height);
}

std::optional<Matrix> PatternGrid::place_of_only_tile() const {
  const std::optional<Point> origin = only_tile_seen(pattern_, instance_.node.content_extent);
  if (!origin) {
    return std::nullopt;
  }
  return instance_.device_from_node * pattern_.user_from_pattern * translation(*origin);
}

bool PatternGrid::keeps_tile() const {
  constexpr double always_kept = 1 << 16;
  constexpr double never_kept = 1 << 22;
  const Box shape =
      device_box(instance_.node.content_extent, instance_.device_from_node, instance_.context);
  return tile_.width * tile_.height <=
         std::clamp(shape.width() * shape.height(), always_kept, never_kept);
}

Job::TileKey PatternGrid::tile_key() const {
  return {pattern_.content.get(), pattern_.tile.width, pattern_.tile.height, tile_box().width(),
          tile_box().height()};
}

PaintContext PatternGrid::context_for(const Matrix& canvas_from_pattern) const {
  // To non-scaling strokes the pattern is the host.
  return {canvas_from_pattern, instance_.context.backdrop_depth, instance_.context.filter_depth};
}

PatternGrid::Window PatternGrid::window_for(const PixelBox& area) const {
  const std::optional<Matrix> grid_from_device = inverse(device_from_grid_);
  if (!grid_from_device) {
    return {};
  }
  const Box seen = inflated(*grid_from_device * to_box(area), 1, 1);
  const Point origin{std::floor(seen.left), std::floor(seen.top)};
  return {pixels_touching(translation(-origin) * seen), origin};
}

void PatternGrid::for_each_tile(const Window& window, const UseTile& use) const {
  const auto first_edge = [](double start, double size) {
    const double within = std::fmod(start, size);
    return within < 0 ? -within - size : -within;
  };
  const Point first{first_edge(window.origin.x, tile_.width),
                    first_edge(window.origin.y, tile_.height)};
  for (int row = 0; first.y + row * tile_.height < window.box.bottom; ++row) {
    for (int column = 0; first.x + column * tile_.width < window.box.right; ++column) {
      const Matrix shift = translation(first + Point{column * tile_.width, row * tile_.height});
      use(intersected(pixels_touching(shift * Box::from_size(tile_)), window.box),
          shift * grid_from_pattern_);
    }
  }
}

}  // namespace panto::paint

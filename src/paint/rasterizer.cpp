#include "paint/rasterizer.hpp"

#include <algorithm>
#include <cstddef>
#include <cstring>

#include "geometry/matrix.hpp"
#include "geometry/shapes.hpp"
#include "paint/scan.hpp"

namespace panto::paint {
namespace {

// In pixels. Cairo's own default is 0.1.
constexpr double edge_tolerance = 0.07;

}  // namespace

std::optional<Box> as_upright_box(const Figure& figure) {
  const Matrix& matrix = figure.device_from_path;
  const bool stays_upright = is_axis_aligned(matrix) || (matrix.a == 0 && matrix.d == 0);
  if (figure.pen != nullptr || !stays_upright) {
    return std::nullopt;
  }
  const std::optional<Box> box = as_rectangle(figure.path);
  return box ? std::optional(matrix * *box) : std::nullopt;
}

Coverage Rasterizer::cover(const Figure& figure, const PixelBox& area) {
  if (area.is_empty()) {
    return {};
  }
  const Sight sight{to_box(area), edge_tolerance};
  if (const std::optional<Box> box = as_upright_box(figure)) {
    if (const std::optional<PixelBox> pixels = as_whole_pixels(intersected(*box, sight.box))) {
      return {*pixels};
    }
  }

  const Path& path = figure.pen == nullptr ? figure.path
                                           : outliner_.outline(figure.path, *figure.pen,
                                                               figure.device_from_path, sight);
  flatten(path, figure.device_from_path, sight, task_, polygon_);
  // Cairo's arithmetic overflows for slanted edges that end much further away.
  clip_polygon(polygon_, inflated(sight.box, longest_side, longest_side));
  const PixelBox box = intersected(pixels_touching(polygon_.bounds), area);
  return box.is_empty() ? Coverage{} : convert(box, figure.rule, figure.antialias);
}

Coverage Rasterizer::convert(const PixelBox& box, FillRule rule, bool antialias) {
  const int stride = (box.width() + 3) / 4 * 4;
  const std::size_t size = static_cast<std::size_t>(stride) * box.height();
  alphas_.resize(std::max(alphas_.size(), size + filter::vector_bytes));
  std::memset(alphas_.data(), 0, size);
  scan(polygon_, {rule, antialias}, box, {alphas_.data(), box.width(), box.height(), stride},
       task_);
  return {box, alphas_.data(), stride};
}

}  // namespace panto::paint

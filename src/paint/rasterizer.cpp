#include "paint/rasterizer.hpp"

#include "geometry/matrix.hpp"
#include "geometry/shapes.hpp"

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
  return scanner_.scan(polygon_, {figure.rule, figure.antialias}, area);
}

}  // namespace panto::paint

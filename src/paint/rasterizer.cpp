#include "paint/rasterizer.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstring>
#include <span>
#include <utility>

#include "geometry/matrix.hpp"
#include "geometry/shapes.hpp"
#include "paint/cairo_geometry.hpp"
#include "paint/cairo_handles.hpp"

namespace panto::paint {
namespace {

// In pixels. Cairo's own default is 0.1.
constexpr double edge_tolerance = 0.07;
// Cairo gives a pixel whose centre lies on an aliased edge to the other side than browsers do.
constexpr double aliased_nudge = 1.0 / 128;

/// Cairo converts a row of pixels in one step if no edge ends within it, and in fifteen otherwise.
/// So a corner at which the outline barely turns slides along it to the nearest border of a row.
void slide_corners_to_rows(std::span<Point> contour) {
  // Between where the two edges cross that border, in pixels. The corner goes half way.
  constexpr double widest_gap = 0.16;
  const Point first = contour.front();
  Point previous = contour.back();
  for (std::size_t index = 0; index < contour.size(); ++index) {
    const Point corner = contour[index];
    const Point in = corner - std::exchange(previous, corner);
    const Point out = (index + 1 < contour.size() ? contour[index + 1] : first) - corner;
    if (!(std::min(in.y, out.y) >= 1 || std::max(in.y, out.y) <= -1)) {
      continue;
    }
    const double shift = std::floor(corner.y + 0.5) - corner.y;
    const double along_in = shift * in.x / in.y;
    const double along_out = shift * out.x / out.y;
    if (std::abs(along_in - along_out) <= widest_gap) {
      contour[index] = corner + Point{(along_in + along_out) / 2, shift};
    }
  }
}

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
  const int stride = cairo_format_stride_for_width(CAIRO_FORMAT_A8, box.width());
  const std::size_t size = static_cast<std::size_t>(stride) * box.height();
  alphas_.resize(std::max(alphas_.size(), size + filter::vector_bytes));
  std::memset(alphas_.data(), 0, size);
  std::size_t start = 0;
  for (const std::size_t end : polygon_.ends) {
    slide_corners_to_rows(std::span(polygon_.points).subspan(start, end - start));
    start = end;
  }

  const Owned<cairo_surface_t> surface(cairo_image_surface_create_for_data(
      alphas_.data(), CAIRO_FORMAT_A8, box.width(), box.height(), stride));
  const Owned<cairo_t> cairo(cairo_create(surface.get()));
  cairo_set_fill_rule(cairo.get(), to_cairo(rule));
  cairo_set_antialias(cairo.get(), antialias ? CAIRO_ANTIALIAS_DEFAULT : CAIRO_ANTIALIAS_NONE);
  const Point nudge = antialias ? Point{} : Point{aliased_nudge, aliased_nudge};
  add_polygon(cairo.get(), polygon_, to_box(box).origin() - nudge);
  cairo_fill(cairo.get());
  require_success(cairo_status(cairo.get()));
  return {box, alphas_.data(), stride};
}

}  // namespace panto::paint

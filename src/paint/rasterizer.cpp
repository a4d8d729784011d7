#include "paint/rasterizer.hpp"

#include "geometry/matrix.hpp"
#include "geometry/shapes.hpp"

namespace panto::paint {
namespace {

// In pixels. Cairo's own default is 0.1.
constexpr double edge_tolerance = 0.07;

}  // namespace

std::optional<Box> as_upright_box(const StyledPath& styled) {
  const Matrix& matrix = styled.device_from_path;
  const bool stays_upright = is_axis_aligned(matrix) || (matrix.a == 0 && matrix.d == 0);
  if (styled.pen != nullptr || !stays_upright) {
    return std::nullopt;
  }
  const std::optional<Box> box = as_rectangle(styled.path);
  return box ? std::optional(matrix * *box) : std::nullopt;
}

Coverage Rasterizer::cover(const StyledPath& styled, const PixelBox& area) {
  if (area.is_empty()) {
    return {};
  }
  const Culling culling{to_box(area), edge_tolerance};
  if (const std::optional<Box> box = as_upright_box(styled)) {
    if (const std::optional<PixelBox> pixels = as_whole_pixels(intersected(*box, culling.box))) {
      return {*pixels};
    }
  }

  const Path& path = styled.pen == nullptr ? styled.path
                                           : outliner_.outline(styled.path, *styled.pen,
                                                               styled.device_from_path, culling);
  flatten(path, styled.device_from_path, culling, task_, polygon_);
  // Cairo's arithmetic overflows for slanted edges that end much further away.
  clip_polygon(polygon_, inflated(culling.box, longest_side, longest_side));
  return scanner_.scan(polygon_, {styled.rule, styled.antialias}, area);
}

}  // namespace panto::paint

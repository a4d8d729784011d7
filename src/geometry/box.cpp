#include "geometry/box.hpp"

#include <cmath>

namespace panto {
namespace {

constexpr double farthest_pixel = 1 << 28;
// An edge that rounding error has moved this little past a pixel's border does not touch it.
constexpr double edge_slack = 1e-6;

int to_pixel(double whole) {
  return static_cast<int>(std::clamp(whole, -farthest_pixel, farthest_pixel));
}

}  // namespace

Box operator*(const Matrix& matrix, const Box& box) {
  Box mapped;
  if (!box.is_empty()) {
    mapped.include(matrix * Point{box.left, box.top});
    mapped.include(matrix * Point{box.right, box.top});
    mapped.include(matrix * Point{box.left, box.bottom});
    mapped.include(matrix * Point{box.right, box.bottom});
  }
  return mapped;
}

PixelBox pixels_touching(const Box& box) {
  if (box.is_empty()) {
    return {};
  }
  return {to_pixel(std::floor(box.left + edge_slack)), to_pixel(std::floor(box.top + edge_slack)),
          to_pixel(std::ceil(box.right - edge_slack)),
          to_pixel(std::ceil(box.bottom - edge_slack))};
}

Box to_box(const PixelBox& pixels) {
  if (pixels.is_empty()) {
    return {};
  }
  return Box::from_size(pixels.left, pixels.top, pixels.width(), pixels.height());
}

PixelBox united(const PixelBox& one, const PixelBox& other) {
  if (one.is_empty() || other.is_empty()) {
    return one.is_empty() ? other : one;
  }
  return {std::min(one.left, other.left), std::min(one.top, other.top),
          std::max(one.right, other.right), std::max(one.bottom, other.bottom)};
}

PixelBox intersected(const PixelBox& one, const PixelBox& other) {
  const PixelBox common{std::max(one.left, other.left), std::max(one.top, other.top),
                        std::min(one.right, other.right), std::min(one.bottom, other.bottom)};
  return common.is_empty() ? PixelBox{} : common;
}

}  // namespace panto

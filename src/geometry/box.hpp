// Upright rectangles by their edges, in real numbers and in whole pixels.
#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>

#include "geometry/point.hpp"

namespace panto {

/// The default holds no point and adds nothing to a union. That differs from a box with no area,
/// such as a horizontal line's.
struct Box {
  double left = std::numeric_limits<double>::infinity();
  double top = std::numeric_limits<double>::infinity();
  double right = -std::numeric_limits<double>::infinity();
  double bottom = -std::numeric_limits<double>::infinity();

  static constexpr Box from_size(double x, double y, double width, double height) {
    return {x, y, x + width, y + height};
  }
  static constexpr Box from_size(Size size) { return {0, 0, size.width, size.height}; }

  constexpr bool is_empty() const { return !(left <= right && top <= bottom); }
  constexpr bool has_area() const { return left < right && top < bottom; }
  constexpr double width() const { return is_empty() ? 0 : right - left; }
  constexpr double height() const { return is_empty() ? 0 : bottom - top; }
  constexpr Size size() const { return {width(), height()}; }
  constexpr Point origin() const { return is_empty() ? Point{} : Point{left, top}; }
  constexpr Point center() const { return origin() + Point{width() / 2, height() / 2}; }
  constexpr bool contains(const Box& inner) const {
    return left <= inner.left && top <= inner.top && right >= inner.right && bottom >= inner.bottom;
  }
  constexpr void include(Point point) {
    *this = {std::min(left, point.x), std::min(top, point.y), std::max(right, point.x),
             std::max(bottom, point.y)};
  }

  bool operator==(const Box&) const = default;
};

constexpr Box united(const Box& one, const Box& other) {
  return {std::min(one.left, other.left), std::min(one.top, other.top),
          std::max(one.right, other.right), std::max(one.bottom, other.bottom)};
}
constexpr Box intersected(const Box& one, const Box& other) {
  const Box common{std::max(one.left, other.left), std::max(one.top, other.top),
                   std::min(one.right, other.right), std::min(one.bottom, other.bottom)};
  return common.is_empty() ? Box{} : common;
}
constexpr Box inflated(const Box& box, double x, double y) {
  return box.is_empty() ? box : Box{box.left - x, box.top - y, box.right + x, box.bottom + y};
}
/// The box around the transformed corners.
Box operator*(const Matrix& matrix, const Box& box);

/// Takes the unit square to `box`: SVG's objectBoundingBox units.
constexpr Matrix from_unit_square(const Box& box) {
  return {box.width(), 0, 0, box.height(), box.origin().x, box.origin().y};
}

/// The pixels from (left, top) up to, but without, (right, bottom).
struct PixelBox {
  int left = 0;
  int top = 0;
  int right = 0;
  int bottom = 0;

  constexpr bool is_empty() const { return left >= right || top >= bottom; }
  constexpr int width() const { return right - left; }
  constexpr int height() const { return bottom - top; }
  constexpr std::int64_t area() const { return is_empty() ? 0 : std::int64_t{width()} * height(); }

  bool operator==(const PixelBox&) const = default;
};

/// Every pixel that `box` touches, kept to a range in which sums of a few edges fit an int.
PixelBox pixels_touching(const Box& box);
Box to_box(const PixelBox& pixels);
PixelBox united(const PixelBox& one, const PixelBox& other);
PixelBox intersected(const PixelBox& one, const PixelBox& other);

}  // namespace panto

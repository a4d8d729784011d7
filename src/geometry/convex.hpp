// Convex polygons, and the half-planes that cut them.
#pragma once

#include <vector>

#include "geometry/box.hpp"

namespace panto {

/// A function that is linear but for a constant. As a half-plane, it is where that is not negative.
struct AffineForm {
  double per_x = 0;
  double per_y = 0;
  double constant = 0;

  constexpr double at(Point point) const { return per_x * point.x + per_y * point.y + constant; }
  constexpr Point gradient() const { return {per_x, per_y}; }
  bool operator==(const AffineForm&) const = default;
};

constexpr AffineForm operator+(const AffineForm& left, const AffineForm& right) {
  return {left.per_x + right.per_x, left.per_y + right.per_y, left.constant + right.constant};
}
constexpr AffineForm operator*(const AffineForm& form, double factor) {
  return {form.per_x * factor, form.per_y * factor, form.constant * factor};
}
constexpr AffineForm operator-(const AffineForm& left, const AffineForm& right) {
  return left + right * -1;
}

struct ConvexPolygon {
  /// In order, either way round.
  std::vector<Point> corners;

  static ConvexPolygon from_box(const Box& box);

  bool is_empty() const { return corners.empty(); }
  Box bounds() const;
  /// The mean of its corners. It must not be empty.
  Point middle() const;

  bool operator==(const ConvexPolygon&) const = default;
};

ConvexPolygon operator*(const Matrix& matrix, ConvexPolygon polygon);
ConvexPolygon intersected(const ConvexPolygon& polygon, const AffineForm& half_plane);
ConvexPolygon intersected(ConvexPolygon polygon, const Box& box);

}  // namespace panto

// Projective maps of the plane: how a plane in space looks under perspective.
#pragma once

#include <optional>

#include "geometry/convex.hpp"

namespace panto {

/// Takes a point to (x / w, y / w). Where w is not positive the point lies behind the eye, so
/// unlike in projective geometry a negative multiple is another map.
struct Homography {
  AffineForm x{1, 0, 0};
  AffineForm y{0, 1, 0};
  AffineForm w{0, 0, 1};

  bool operator==(const Homography&) const = default;
};

constexpr Homography to_homography(const Matrix& matrix) {
  return {{matrix.a, matrix.c, matrix.e}, {matrix.b, matrix.d, matrix.f}};
}
/// Nothing if it has true perspective, or puts everything behind the eye.
std::optional<Matrix> as_affine(const Homography& map);

/// The product of the form as a row and the map as a matrix.
constexpr AffineForm operator*(const AffineForm& form, const Homography& map) {
  return map.x * form.per_x + map.y * form.per_y + map.w * form.constant;
}
constexpr Homography operator*(const Homography& outer, const Homography& inner) {
  return {outer.x * inner, outer.y * inner, outer.w * inner};
}
/// The point lies in front of the eye.
constexpr Point operator*(const Homography& map, Point point) {
  return Point{map.x.at(point), map.y.at(point)} * (1 / map.w.at(point));
}

double determinant(const Homography& map);
/// Its w is positive just where the points in front of the eye are seen.
std::optional<Homography> inverse(const Homography& map);

/// The affine map that agrees with it best around a point in front of the eye.
Matrix tangent_at(const Homography& map, Point point);

/// What is seen of a box. It grows without end towards the eye's plane, so it is cut where it is
/// further off than any box can be laid out.
ConvexPolygon seen_outline(const Homography& map, const Box& box);

}  // namespace panto

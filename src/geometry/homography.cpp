#include "geometry/homography.hpp"

#include <cmath>

#include "geometry/matrix.hpp"

namespace panto {
namespace {

/// The point, in homogeneous coordinates, at which both are zero.
AffineForm common_zero(const AffineForm& one, const AffineForm& other) {
  return {one.per_y * other.constant - one.constant * other.per_y,
          one.constant * other.per_x - one.per_x * other.constant,
          one.per_x * other.per_y - one.per_y * other.per_x};
}

}  // namespace

std::optional<Matrix> as_affine(const Homography& map) {
  // What rounding leaves where turns cancel each other.
  constexpr double negligible = 1e-15;
  const auto& [x, y, w] = map;
  if (!(norm(w.gradient()) < negligible * w.constant)) {
    return std::nullopt;
  }
  return scaling(1 / w.constant, 1 / w.constant) *
         Matrix{x.per_x, y.per_x, x.per_y, y.per_y, x.constant, y.constant};
}

double determinant(const Homography& map) {
  const AffineForm cofactors = common_zero(map.x, map.y);
  return dot(cofactors.gradient(), map.w.gradient()) + cofactors.constant * map.w.constant;
}

std::optional<Homography> inverse(const Homography& map) {
  const double volume = determinant(map);
  if (!std::isnormal(volume)) {
    return std::nullopt;
  }
  const AffineForm first = common_zero(map.y, map.w) * (1 / volume);
  const AffineForm second = common_zero(map.w, map.x) * (1 / volume);
  const AffineForm third = common_zero(map.x, map.y) * (1 / volume);
  return Homography{{first.per_x, second.per_x, third.per_x},
                    {first.per_y, second.per_y, third.per_y},
                    {first.constant, second.constant, third.constant}};
}

Matrix tangent_at(const Homography& map, Point point) {
  const Point image = map * point;
  const double scale = 1 / map.w.at(point);
  const Point of_x = (map.x - map.w * image.x).gradient() * scale;
  const Point of_y = (map.y - map.w * image.y).gradient() * scale;
  return Matrix{of_x.x, of_y.x, of_x.y, of_y.y, image.x, image.y} * translation(-point);
}

ConvexPolygon seen_outline(const Homography& map, const Box& box) {
  constexpr double farthest = 1 << 25;
  const AffineForm reach = map.w * farthest;
  ConvexPolygon polygon = ConvexPolygon::from_box(box);
  for (const AffineForm& side : {reach + map.x, reach - map.x, reach + map.y, reach - map.y}) {
    polygon = intersected(polygon, side);
  }
  std::erase_if(polygon.corners, [&](Point corner) { return !std::isnormal(map.w.at(corner)); });
  for (Point& corner : polygon.corners) {
    corner = map * corner;
  }
  return polygon;
}

}  // namespace panto

// The 4x4 matrices of CSS Transforms Level 2.
#pragma once

#include <array>

#include "geometry/homography.hpp"
#include "geometry/matrix.hpp"

namespace panto::transform {

using panto::is_invertible;

struct Vector3 {
  double x = 0;
  double y = 0;
  double z = 0;

  bool operator==(const Vector3&) const = default;
};

constexpr Vector3 operator+(Vector3 left, Vector3 right) {
  return {left.x + right.x, left.y + right.y, left.z + right.z};
}
constexpr Vector3 operator*(Vector3 vector, double factor) {
  return {vector.x * factor, vector.y * factor, vector.z * factor};
}
constexpr double inner_product(Vector3 left, Vector3 right) {
  return left.x * right.x + left.y * right.y + left.z * right.z;
}
constexpr Vector3 cross_product(Vector3 left, Vector3 right) {
  return {left.y * right.z - left.z * right.y, left.z * right.x - left.x * right.z,
          left.x * right.y - left.y * right.x};
}
double magnitude(Vector3 vector);

struct Matrix3d {
  /// `columns[0][1]` is the specification's m12; in memory the order is `matrix3d()`'s.
  std::array<std::array<double, 4>, 4> columns{
      {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}};

  bool operator==(const Matrix3d&) const = default;
};

Matrix3d operator*(const Matrix3d& outer, const Matrix3d& inner);

Matrix3d to_3d(const Matrix& matrix);
/// Drops depth and perspective, as Chromium does for SVG elements.
Matrix flatten(const Matrix3d& matrix);
/// Whether this is what section 2 calls a 2D matrix.
bool is_planar(const Matrix3d& matrix);

/// Where the points of the plane z = 0 are seen, as for CSS boxes.
Homography projection_of(const Matrix3d& matrix);
/// The matrix that shows the plane z = 0 as this one does, and leaves depth alone (Level 2, 4.1).
Matrix3d without_depth(const Matrix3d& matrix);
bool is_invertible(const Matrix3d& matrix);
/// Whether it turns the back of the plane z = 0 to the viewer (Level 2, section 10).
bool shows_back_face(const Matrix3d& matrix);

Matrix3d translation3d(Vector3 offset);
Matrix3d scaling3d(Vector3 factors);
/// The identity for an axis without length.
Matrix3d rotation3d(Vector3 axis, double degrees);
/// A distance under one pixel counts as one.
Matrix3d perspective3d(double distance);

}  // namespace panto::transform

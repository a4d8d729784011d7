// Making and classifying matrices. A matrix is named for both its spaces, like `canvas_from_user`,
// so that in a product the inner names meet.
#pragma once

#include "geometry/point.hpp"
#include "panto/geometry.hpp"

namespace panto {

constexpr Matrix translation(double x, double y) {
  return {1, 0, 0, 1, x, y};
}
constexpr Matrix translation(Point offset) {
  return translation(offset.x, offset.y);
}
constexpr Matrix scaling(double x, double y) {
  return {x, 0, 0, y, 0, 0};
}
/// Clockwise, and exact at multiples of 90 degrees.
Matrix rotation(double degrees);
Matrix skewing(double x_degrees, double y_degrees);

constexpr double determinant(const Matrix& matrix) {
  return matrix.a * matrix.d - matrix.b * matrix.c;
}
constexpr Matrix without_translation(const Matrix& matrix) {
  return {matrix.a, matrix.b, matrix.c, matrix.d, 0, 0};
}
/// Whether the matrix only scales and translates.
constexpr bool is_axis_aligned(const Matrix& matrix) {
  return matrix.b == 0 && matrix.c == 0;
}
bool is_invertible(const Matrix& matrix);

/// How long the unit vectors along x and y become.
Size axis_scales(const Matrix& matrix);
/// The most and the least that any direction is stretched: the singular values.
double largest_scale(const Matrix& matrix);
double smallest_scale(const Matrix& matrix);

}  // namespace panto

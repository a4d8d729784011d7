#include "transform/matrix3d.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace panto::transform {
namespace {

/// Without the row for depth, and without one column.
Homography minor_without(const Matrix3d& matrix, std::size_t column) {
  const auto row = [&](std::size_t index) {
    const auto entry = [&](std::size_t i) { return matrix.columns[i < column ? i : i + 1][index]; };
    return AffineForm{entry(0), entry(1), entry(2)};
  };
  return {row(0), row(1), row(3)};
}

/// Laplace's expansion along the row for depth.
double determinant_in_space(const Matrix3d& matrix) {
  double sum = 0;
  for (std::size_t column = 0; column < 4; ++column) {
    const double sign = column % 2 == 0 ? 1 : -1;
    sum += sign * matrix.columns[column][2] * determinant(minor_without(matrix, column));
  }
  return sum;
}

}  // namespace

double magnitude(Vector3 vector) {
  return std::sqrt(inner_product(vector, vector));
}

Matrix3d operator*(const Matrix3d& outer, const Matrix3d& inner) {
  Matrix3d product;
  for (std::size_t column = 0; column < 4; ++column) {
    for (std::size_t row = 0; row < 4; ++row) {
      double sum = 0;
      for (std::size_t k = 0; k < 4; ++k) {
        sum += outer.columns[k][row] * inner.columns[column][k];
      }
      product.columns[column][row] = sum;
    }
  }
  return product;
}

Matrix3d to_3d(const Matrix& matrix) {
  return {{{{matrix.a, matrix.b, 0, 0},
            {matrix.c, matrix.d, 0, 0},
            {0, 0, 1, 0},
            {matrix.e, matrix.f, 0, 1}}}};
}

Matrix flatten(const Matrix3d& matrix) {
  const auto& m = matrix.columns;
  return {m[0][0], m[0][1], m[1][0], m[1][1], m[3][0], m[3][1]};
}

bool is_planar(const Matrix3d& matrix) {
  return to_3d(flatten(matrix)) == matrix;
}

Homography projection_of(const Matrix3d& matrix) {
  return minor_without(matrix, 2);
}

Matrix3d without_depth(const Matrix3d& matrix) {
  Matrix3d flat = matrix;
  for (std::array<double, 4>& column : flat.columns) {
    column[2] = 0;
  }
  flat.columns[2] = {0, 0, 1, 0};
  return flat;
}

bool is_invertible(const Matrix3d& matrix) {
  return std::isnormal(determinant_in_space(matrix));
}

// The sign of m33 of the inverse, which is that of its cofactor over that of the whole.
bool shows_back_face(const Matrix3d& matrix) {
  return determinant(projection_of(matrix)) * determinant_in_space(matrix) < 0;
}

Matrix3d translation3d(Vector3 offset) {
  Matrix3d matrix;
  matrix.columns[3] = {offset.x, offset.y, offset.z, 1};
  return matrix;
}

Matrix3d scaling3d(Vector3 factors) {
  return {{{{factors.x, 0, 0, 0}, {0, factors.y, 0, 0}, {0, 0, factors.z, 0}, {0, 0, 0, 1}}}};
}

// Rodrigues' formula, with the sine and cosine of the plane's rotation, which are exact at right
// angles.
Matrix3d rotation3d(Vector3 axis, double degrees) {
  const double length = magnitude(axis);
  if (!(length > 0)) {
    return {};
  }
  if (axis.x == 0 && axis.y == 0) {
    return to_3d(rotation(axis.z > 0 ? degrees : -degrees));
  }
  const auto [x, y, z] = Vector3{axis.x / length, axis.y / length, axis.z / length};
  const Matrix turn = rotation(degrees);
  const double cosine = turn.a;
  const double sine = turn.b;
  const double rest = 1 - cosine;
  return {{{{cosine + x * x * rest, x * y * rest + z * sine, x * z * rest - y * sine, 0},
            {x * y * rest - z * sine, cosine + y * y * rest, y * z * rest + x * sine, 0},
            {x * z * rest + y * sine, y * z * rest - x * sine, cosine + z * z * rest, 0},
            {0, 0, 0, 1}}}};
}

Matrix3d perspective3d(double distance) {
  Matrix3d matrix;
  matrix.columns[2][3] = -1 / std::max(distance, 1.0);
  return matrix;
}

}  // namespace panto::transform

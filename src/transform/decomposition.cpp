#include "transform/decomposition.hpp"

#include <cmath>
#include <cstddef>

#include "geometry/matrix.hpp"

namespace panto::transform {
namespace {

/// A mirrored matrix has one axis flipped: the one that points further from where it did.
Point mirroring_of(const Matrix& matrix) {
  if (determinant(matrix) > 0) {
    return {1, 1};
  }
  return matrix.a < matrix.d ? Point{-1, 1} : Point{1, -1};
}

using Axes = std::array<Vector3, 3>;

double volume_of(const Axes& axes) {
  return inner_product(axes[0], cross_product(axes[1], axes[2]));
}

/// The row that, times the affine part of the matrix, gives its bottom row (Cramer's rule).
std::array<double, 4> solve_perspective(const Axes& axes, Vector3 translation, Vector3 bottom) {
  const Vector3 row =
      (cross_product(axes[1], axes[2]) * bottom.x + cross_product(axes[2], axes[0]) * bottom.y +
       cross_product(axes[0], axes[1]) * bottom.z) *
      (1 / volume_of(axes));
  return {row.x, row.y, row.z, 1 - inner_product(row, translation)};
}

/// Makes `axis` of length one, and gives the length that it had.
double normalize_axis(Vector3& axis) {
  const double length = magnitude(axis);
  axis = axis * (1 / length);
  return length;
}

/// Takes from `axis` its part along `unit`, and gives that part's length.
double remove_component(Vector3& axis, Vector3 unit) {
  const double along = inner_product(axis, unit);
  axis = axis + unit * -along;
  return along;
}

}  // namespace

std::optional<ShearParts> decompose_with_shear(const Matrix& matrix) {
  if (!is_invertible(matrix)) {
    return std::nullopt;
  }
  const double x_scale = mirroring_of(matrix).x * norm({matrix.a, matrix.b});
  const double y_scale = determinant(matrix) / x_scale;
  const Point x_axis{matrix.a / x_scale, matrix.b / x_scale};
  return ShearParts{{matrix.e, matrix.f},
                    direction_of(x_axis),
                    dot(x_axis, {matrix.c, matrix.d}) / y_scale,
                    {x_scale, y_scale}};
}

std::optional<LeftoverParts> decompose_with_leftover(const Matrix& matrix) {
  if (!is_invertible(matrix)) {
    return std::nullopt;
  }
  const Point scale{mirroring_of(matrix).x * norm({matrix.a, matrix.b}),
                    mirroring_of(matrix).y * norm({matrix.c, matrix.d})};
  const Matrix unscaled = without_translation(matrix) * scaling(1 / scale.x, 1 / scale.y);
  const double degrees = direction_of({unscaled.a, unscaled.b});
  return LeftoverParts{{matrix.e, matrix.f}, unscaled * rotation(-degrees), degrees, scale};
}

std::optional<SpaceParts> decompose_in_space(const Matrix3d& matrix) {
  const auto& m = matrix.columns;
  const double unit = 1 / m[3][3];
  const auto column = [&](std::size_t i) { return Vector3{m[i][0], m[i][1], m[i][2]} * unit; };
  Axes axes{column(0), column(1), column(2)};
  if (!std::isnormal(volume_of(axes))) {
    return std::nullopt;
  }

  SpaceParts parts;
  parts.translation = column(3);
  parts.perspective =
      solve_perspective(axes, parts.translation, Vector3{m[0][3], m[1][3], m[2][3]} * unit);

  // Gram and Schmidt's process.
  parts.scale.x = normalize_axis(axes[0]);
  const double xy = remove_component(axes[1], axes[0]);
  parts.scale.y = normalize_axis(axes[1]);
  const double xz = remove_component(axes[2], axes[0]);
  const double yz = remove_component(axes[2], axes[1]);
  parts.scale.z = normalize_axis(axes[2]);
  parts.shear = {xy / parts.scale.y, xz / parts.scale.z, yz / parts.scale.z};

  if (volume_of(axes) < 0) {
    parts.scale = parts.scale * -1;
    axes = {axes[0] * -1, axes[1] * -1, axes[2] * -1};
  }
  parts.rotation = to_quaternion(axes);
  return parts;
}

Matrix recompose(const ShearParts& parts) {
  return translation(parts.translation) * rotation(parts.degrees) *
         Matrix{1, 0, parts.shear, 1, 0, 0} * scaling(parts.scale.x, parts.scale.y);
}

// Section 13.2.3 has the leftover before the translation, which does not undo section 13.2.1.
Matrix recompose(const LeftoverParts& parts) {
  return translation(parts.translation) * parts.leftover * rotation(parts.degrees) *
         scaling(parts.scale.x, parts.scale.y);
}

Matrix3d recompose(const SpaceParts& parts) {
  Matrix3d perspective;
  for (std::size_t i = 0; i < parts.perspective.size(); ++i) {
    perspective.columns[i][3] = parts.perspective[i];
  }
  Matrix3d shear;
  shear.columns[1][0] = parts.shear.x;
  shear.columns[2][0] = parts.shear.y;
  shear.columns[2][1] = parts.shear.z;
  const Rotate rotate = to_rotate(parts.rotation);
  return perspective * translation3d(parts.translation) * rotation3d(rotate.axis, rotate.degrees) *
         shear * scaling3d(parts.scale);
}

}  // namespace panto::transform

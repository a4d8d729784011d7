// Matrices taken apart into components that can be blended. Each decomposition gives nothing for a
// singular matrix, and `recompose` undoes it.
#pragma once

#include <array>
#include <optional>

#include "transform/matrix3d.hpp"
#include "transform/quaternion.hpp"

namespace panto::transform {

/// translate * rotate * shear * scale, as browsers decompose a matrix in the plane.
struct ShearParts {
  Point translation;
  double degrees = 0;
  /// The tangent of the angle of a `skewX()`.
  double shear = 0;
  Point scale{1, 1};
};

/// translate * leftover * rotate * scale (section 13.2.1).
struct LeftoverParts {
  Point translation;
  Matrix leftover;
  double degrees = 0;
  Point scale{1, 1};
};

/// perspective * translate * rotate * shear * scale (Level 2, section 13.1.1).
struct SpaceParts {
  /// The bottom row of the perspective matrix.
  std::array<double, 4> perspective{0, 0, 0, 1};
  Vector3 translation;
  Quaternion rotation;
  /// Of x by y, x by z and y by z.
  Vector3 shear;
  Vector3 scale{1, 1, 1};
};

std::optional<ShearParts> decompose_with_shear(const Matrix& matrix);
std::optional<LeftoverParts> decompose_with_leftover(const Matrix& matrix);
std::optional<SpaceParts> decompose_in_space(const Matrix3d& matrix);

Matrix recompose(const ShearParts& parts);
Matrix recompose(const LeftoverParts& parts);
Matrix3d recompose(const SpaceParts& parts);

}  // namespace panto::transform

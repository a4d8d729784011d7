// Rotations in space, in the form in which they are blended (Level 2, section 13.1).
#pragma once

#include <array>

#include "transform/list.hpp"

namespace panto::transform {

/// Of length one. The default does not rotate.
struct Quaternion {
  Vector3 vector;
  double scalar = 1;
};

Quaternion to_quaternion(const Rotate& rotate);
/// From the images of the three axes, which are orthonormal and right-handed.
Quaternion to_quaternion(const std::array<Vector3, 3>& axes);
Rotate to_rotate(const Quaternion& quaternion);

/// Rotates by `inner` first.
Quaternion operator*(const Quaternion& outer, const Quaternion& inner);
/// At an even pace along the shorter arc.
Quaternion slerp(Quaternion from, const Quaternion& to, double progress);

}  // namespace panto::transform

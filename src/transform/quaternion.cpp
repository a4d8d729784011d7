#include "transform/quaternion.hpp"

#include <algorithm>
#include <cmath>

#include "geometry/point.hpp"

namespace panto::transform {

Quaternion to_quaternion(const Rotate& rotate) {
  const double length = magnitude(rotate.axis);
  if (!(length > 0)) {
    return {};
  }
  const double half_angle = to_radians(rotate.degrees) / 2;
  return {rotate.axis * (std::sin(half_angle) / length), std::cos(half_angle)};
}

// Shepperd's method: start from the largest component, so that nothing is divided by a small one.
Quaternion to_quaternion(const std::array<Vector3, 3>& axes) {
  const auto& [x, y, z] = axes;
  Quaternion scaled;
  if (x.x + y.y + z.z > 0) {
    scaled = {{y.z - z.y, z.x - x.z, x.y - y.x}, 1 + x.x + y.y + z.z};
  } else if (x.x > y.y && x.x > z.z) {
    scaled = {{1 + x.x - y.y - z.z, y.x + x.y, z.x + x.z}, y.z - z.y};
  } else if (y.y > z.z) {
    scaled = {{y.x + x.y, 1 - x.x + y.y - z.z, z.y + y.z}, z.x - x.z};
  } else {
    scaled = {{z.x + x.z, z.y + y.z, 1 - x.x - y.y + z.z}, x.y - y.x};
  }
  const double length = std::hypot(magnitude(scaled.vector), scaled.scalar);
  return {scaled.vector * (1 / length), scaled.scalar / length};
}

Rotate to_rotate(const Quaternion& quaternion) {
  const double sine = magnitude(quaternion.vector);
  if (!(sine > 0)) {
    return {};
  }
  return {2 * to_degrees(std::atan2(sine, quaternion.scalar)), quaternion.vector * (1 / sine),
          Form::space};
}

Quaternion operator*(const Quaternion& outer, const Quaternion& inner) {
  return {inner.vector * outer.scalar + outer.vector * inner.scalar +
              cross_product(outer.vector, inner.vector),
          outer.scalar * inner.scalar - inner_product(outer.vector, inner.vector)};
}

Quaternion slerp(Quaternion from, const Quaternion& to, double progress) {
  double cosine = inner_product(from.vector, to.vector) + from.scalar * to.scalar;
  if (cosine < 0) {
    from = {from.vector * -1, -from.scalar};
    cosine = -cosine;
  }
  const double angle = std::acos(std::min(cosine, 1.0));
  const double sine = std::sin(angle);
  const double from_weight = sine > 0 ? std::sin((1 - progress) * angle) / sine : 1 - progress;
  const double to_weight = sine > 0 ? std::sin(progress * angle) / sine : progress;
  return {from.vector * from_weight + to.vector * to_weight,
          from.scalar * from_weight + to.scalar * to_weight};
}

}  // namespace panto::transform

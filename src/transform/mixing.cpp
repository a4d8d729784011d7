#include "transform/mixing.hpp"

#include <cmath>
#include <cstddef>

#include "geometry/point.hpp"
#include "transform/decomposition.hpp"

namespace panto::transform {
namespace {

Point mix_points(Point first, Point second, Mixing mixing) {
  return {mixing.of(first.x, second.x), mixing.of(first.y, second.y)};
}

Point mix_scales(Point first, Point second, Mixing mixing) {
  return {mixing.of_factors(first.x, second.x), mixing.of_factors(first.y, second.y)};
}

Vector3 mix_vectors(Vector3 first, Vector3 second, Mixing mixing) {
  return {mixing.of(first.x, second.x), mixing.of(first.y, second.y), mixing.of(first.z, second.z)};
}

/// Interpolation never goes the long way around. Between opposite directions it goes from the one
/// number to the other, however they were rounded.
double mix_directions(double first, double second, Mixing mixing) {
  constexpr double rounding = 1e-9;
  if (mixing.interpolates() && std::abs(first - second) > 180 + rounding) {
    (first > second ? first : second) -= 360;
  }
  return mixing.of(first, second);
}

ShearParts mix_parts(const ShearParts& first, const ShearParts& second, Mixing mixing) {
  return {mix_points(first.translation, second.translation, mixing),
          mix_directions(first.degrees, second.degrees, mixing),
          mixing.of(first.shear, second.shear), mix_scales(first.scale, second.scale, mixing)};
}

// Section 13.2.2.
LeftoverParts mix_parts(LeftoverParts first, const LeftoverParts& second, Mixing mixing) {
  if ((first.scale.x < 0 && second.scale.y < 0) || (first.scale.y < 0 && second.scale.x < 0)) {
    first.scale = -first.scale;
    first.degrees += first.degrees < 0 ? 180 : -180;
  }
  const auto full_turn_for_zero = [](double degrees) { return degrees == 0 ? 360 : degrees; };
  const double degrees =
      mix_directions(full_turn_for_zero(first.degrees), full_turn_for_zero(second.degrees), mixing);
  const Matrix& a = first.leftover;
  const Matrix& b = second.leftover;
  return {mix_points(first.translation, second.translation, mixing),
          {mixing.of_factors(a.a, b.a), mixing.of(a.b, b.b), mixing.of(a.c, b.c),
           mixing.of_factors(a.d, b.d)},
          degrees,
          mix_scales(first.scale, second.scale, mixing)};
}

SpaceParts mix_parts(const SpaceParts& first, const SpaceParts& second, Mixing mixing) {
  SpaceParts parts;
  for (std::size_t i = 0; i < 3; ++i) {
    parts.perspective[i] = mixing.of(first.perspective[i], second.perspective[i]);
  }
  parts.perspective[3] = mixing.of_factors(first.perspective[3], second.perspective[3]);
  parts.translation = mix_vectors(first.translation, second.translation, mixing);
  parts.rotation = mixing.interpolates()
                       ? slerp(first.rotation, second.rotation, mixing.amount)
                       : first.rotation * slerp({}, second.rotation, mixing.amount);
  parts.shear = mix_vectors(first.shear, second.shear, mixing);
  parts.scale = {mixing.of_factors(first.scale.x, second.scale.x),
                 mixing.of_factors(first.scale.y, second.scale.y),
                 mixing.of_factors(first.scale.z, second.scale.z)};
  return parts;
}

template <class M, class Parts>
std::optional<M> mix_decomposed(const M& first, const M& second, Mixing mixing,
                                std::optional<Parts> (*decompose)(const M&)) {
  const std::optional<Parts> first_parts = decompose(first);
  const std::optional<Parts> second_parts = decompose(second);
  if (!first_parts || !second_parts) {
    return std::nullopt;
  }
  return recompose(mix_parts(*first_parts, *second_parts, mixing));
}

}  // namespace

std::optional<Matrix> mix_matrices(const Matrix& first, const Matrix& second, Mixing mixing) {
  return mixing.method == Decomposition::shear
             ? mix_decomposed(first, second, mixing, decompose_with_shear)
             : mix_decomposed(first, second, mixing, decompose_with_leftover);
}

std::optional<Matrix3d> mix_matrices(const Matrix3d& first, const Matrix3d& second, Mixing mixing) {
  if (!is_planar(first) || !is_planar(second)) {
    return mix_decomposed(first, second, mixing, decompose_in_space);
  }
  const std::optional<Matrix> planar = mix_matrices(flatten(first), flatten(second), mixing);
  return planar ? std::optional(to_3d(*planar)) : std::nullopt;
}

}  // namespace panto::transform

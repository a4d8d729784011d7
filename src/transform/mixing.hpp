// What interpolation and accumulation have in common.
#pragma once

#include <optional>

#include "css/values/quantity.hpp"
#include "transform/list.hpp"

namespace panto::transform {

/// Both operations are weighted sums of how far each argument is from its identity.
struct Mixing {
  DeferredBlend::Kind kind = DeferredBlend::Kind::interpolation;
  /// The progress, or how many times the second is accumulated.
  double amount = 0;
  Decomposition method = Decomposition::shear;

  bool interpolates() const { return kind == DeferredBlend::Kind::interpolation; }
  double first_weight() const { return interpolates() ? 1 - amount : 1; }

  double of(double first, double second) const {
    return css::to_finite(first * first_weight() + second * amount);
  }
  /// For numbers whose identity is 1.
  double of_factors(double first, double second) const {
    return interpolates() ? of(first, second) : of(first, second - 1);
  }
};

/// Nothing if either is singular.
std::optional<Matrix> mix_matrices(const Matrix& first, const Matrix& second, Mixing mixing);
std::optional<Matrix3d> mix_matrices(const Matrix3d& first, const Matrix3d& second, Mixing mixing);

}  // namespace panto::transform

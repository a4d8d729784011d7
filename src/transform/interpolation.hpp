// Interpolation, addition and accumulation (sections 11 to 13; Level 2, sections 13 to 15).
#pragma once

#include <optional>

#include "transform/individual.hpp"
#include "transform/list.hpp"

namespace panto::transform {

/// Nothing where a matrix is singular: the animation is then discrete.
std::optional<Matrix> interpolate(const Matrix& from, const Matrix& to, double progress,
                                  Decomposition method = Decomposition::shear);
std::optional<Matrix3d> interpolate(const Matrix3d& from, const Matrix3d& to, double progress,
                                    Decomposition method = Decomposition::shear);
std::optional<List> interpolate(const List& from, const List& to, double progress,
                                Decomposition method = Decomposition::shear);

/// `base` post-multiplied by `addend`.
List add(const List& base, const List& addend);
/// Adds the arguments of matching functions, `times` over. Nothing where a matrix is singular.
std::optional<Matrix3d> accumulate(const Matrix3d& base, const Matrix3d& addend, double times);
std::optional<List> accumulate(const List& base, const List& addend, double times);

/// What a transition starts or ends with: one `matrix()` if the list has a three-value `rotate`
/// (section 7.3), and otherwise the list itself.
List for_transition(const List& list);

/// Where only one is `none`, it counts as the identity.
template <class F>
Individual<F> interpolate(const Individual<F>& from, const Individual<F>& to, double progress);
template <class F>
Individual<F> add(const Individual<F>& base, const Individual<F>& addend);
template <class F>
Individual<F> accumulate(const Individual<F>& base, const Individual<F>& addend, double times);

}  // namespace panto::transform

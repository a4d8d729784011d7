// An element's own transformation matrix (CSS Transforms 1, section 3; Level 2, section 6).
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "geometry/box.hpp"
#include "style/properties/computed_style.hpp"

namespace panto::style {

/// Whether any of `transform`, `translate`, `rotate` and `scale` is other than `none`.
bool is_transformed(const ComputedStyle& style);

/// In the space that `box` is in.
Point resolve_origin(const ComputedStyle& style, const Box& box);

/// The origin, `translate`, `rotate`, `scale`, `motion`, `transform` and the origin undone,
/// flattened to the plane. `box` is the reference box that `transform-box` chooses. `motion` is the
/// motion path's matrix, in the space whose origin is the transform origin.
Matrix parent_from_element(const ComputedStyle& style, const Box& box,
                           const std::optional<Matrix>& motion = {});
/// The same before it is flattened.
transform::Matrix3d transform_in_space(const ComputedStyle& style, const Box& box,
                                       const std::optional<Matrix>& motion = {});

struct TransformStep {
  /// Such as "transform-origin" or "transform".
  std::string property;
  /// Such as "rotate(45deg)".
  std::string function;
  /// Flattened by itself; where functions leave the plane, only `so_far` is exact.
  Matrix matrix;
  /// The product of this step and those before it.
  Matrix so_far;
};

/// The factors of `parent_from_element`, the outermost first.
std::vector<TransformStep> transform_steps(const ComputedStyle& style, const Box& box,
                                           const std::optional<Matrix>& motion = {});

/// What `perspective` and `perspective-origin` do to the element's children (Level 2, section 8.1).
transform::Matrix3d perspective_matrix(const ComputedStyle& style, const Box& box);

}  // namespace panto::style

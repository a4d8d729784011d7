// An element's matrix: its reference box, its transform properties and any motion.
#pragma once

#include "layout/core/attributes.hpp"
#include "layout/core/content.hpp"

namespace panto::layout {

/// The box that `transform-box` chooses (CSS Transforms 1, section 6). For the root, a CSS
/// box, the fill box is the content box and the stroke box the border box.
Box transform_reference_box(const StyledElement& styled, const BoundingBoxes& boxes);

/// What an element puts between its parent's space and its own user space, the outermost first.
struct TransformFactors {
  double zoom = 1;
  std::optional<Matrix> animate_motion;
  /// The transformation matrix of section 3, with the offset transform in its place.
  Matrix properties;
  /// What that was made from.
  Box reference_box;
  std::optional<Matrix> offset;

  Matrix product() const;
};

/// Whether it has any transform property or a motion path.
bool has_transform(const style::ComputedStyle& style);

TransformFactors transform_of(const StyledElement& styled, const BoundingBoxes& boxes);
/// The product of the root's factors. Being a CSS box, the root keeps its depth and perspective.
transform::Matrix3d root_transform(const StyledElement& root, const TransformFactors& factors);

/// The transform of a gradient, pattern or `clipPath`, whose units attribute chooses its reference
/// box. `box` is the object's bounding box in the space that the transform works in. A
/// `transform-box` other than `view-box` chooses `content`, which only a `clipPath` has.
Matrix resource_transform(const StyledElement& resource, Units units, const Box& box,
                          const Box& content = {});

}  // namespace panto::layout

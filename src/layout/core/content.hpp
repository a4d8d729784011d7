// What laying out an element gives.
#pragma once

#include <optional>

#include "scene/node.hpp"

namespace panto::layout {

using panto::operator*;
using panto::united;

/// SVG 2's bounding boxes (section 8.10). Hidden geometry counts; clips and filters do not.
struct BoundingBoxes {
  Box fill;
  /// Only where `InheritedState::measures_strokes`.
  Box stroke;
};

inline BoundingBoxes operator*(const Matrix& matrix, const BoundingBoxes& boxes) {
  return {matrix * boxes.fill, matrix * boxes.stroke};
}

inline BoundingBoxes united(const BoundingBoxes& one, const BoundingBoxes& other) {
  return {united(one.fill, other.fill), united(one.stroke, other.stroke)};
}

/// What an element draws in its own user space, before its transform and effects.
struct Content {
  std::optional<scene::Node> node;
  BoundingBoxes boxes;
};

/// An element that is ready for its parent, in whose space the boxes are.
struct RenderedElement {
  /// Null where it paints nothing.
  scene::NodePtr node;
  BoundingBoxes boxes;
};

}  // namespace panto::layout

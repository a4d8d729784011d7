// Where a CSS box lies, and its matrix. A box's own space starts at the corner of its border box.
#pragma once

#include <optional>
#include <unordered_map>

#include "dom/element.hpp"
#include "geometry/box.hpp"
#include "transform/matrix3d.hpp"

namespace panto::layout {

/// In the box's own space.
struct BoxTransform {
  Box reference_box;
  /// Whether the box is transformable and has a transform.
  bool is_applied = false;
  std::optional<Matrix> offset;
  /// The transformation matrix, with the offset transform in its place.
  transform::Matrix3d properties;
  /// The parent's.
  transform::Matrix3d perspective;

  transform::Matrix3d product() const { return perspective * properties; }
};

struct BoxPlacement {
  /// In the user space of the `foreignObject`, before any transform.
  Box border_box;
  Box content_box;
  BoxTransform transform;
  bool is_in_3d_context = false;
  bool has_own_plane = false;
  bool hides_back = false;
  /// Whether container queries can ask for the size of its content box.
  bool is_size_container = false;
};

using BoxPlacements = std::unordered_map<const dom::Element*, BoxPlacement>;

}  // namespace panto::layout

// CSS Motion Path Level 1.
#pragma once

#include <optional>

#include "geometry/shapes.hpp"
#include "layout/core/styled_element.hpp"

namespace panto::layout {

/// What an offset path is laid out in, in the element's own space.
struct MotionFrame {
  /// The box of the containing block that `<coord-box>` names. For SVG elements, the viewport.
  Box coordinate_box;
  CornerRadii radii;
  /// Where the element would be without the path, for `offset-position: auto`.
  Point position;
};

/// The offset transform, in the space whose origin is the transform origin; nothing without an
/// `offset-path`. `box` is the element's transform reference box.
std::optional<Matrix> offset_transform(const StyledElement& styled, const Box& box,
                                       const MotionFrame& frame);

}  // namespace panto::layout

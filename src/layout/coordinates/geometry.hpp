// The geometry of `path` and the basic shapes (SVG 2, chapters 9 and 10).
#pragma once

#include <memory>

#include "layout/core/content.hpp"
#include "layout/core/styled_element.hpp"

namespace panto::layout {

struct ShapeGeometry {
  /// Its equivalent path. Null for a shape that is not rendered, such as a circle with no radius.
  std::shared_ptr<const Path> path;
  Box box;
};

ShapeGeometry geometry_of(const StyledElement& shape);

/// Like `find_element`, for a URL that must name a path or a basic shape.
std::optional<SampledElement> find_shape(const SampledElement& referrer, std::string_view url,
                                         Position where);

/// User units for each unit of the shape's `pathLength`: 1 without one, and vast for a zero one.
double path_length_scale(const StyledElement& shape, const Path& path);

/// The `x` and `y` properties.
Point position_of(const StyledElement& styled);
/// The `width` and `height` properties; nothing for `auto`.
std::optional<double> width_of(const StyledElement& styled);
std::optional<double> height_of(const StyledElement& styled);

/// The box that a keyword of `clip-path` or `mask` names (CSS Masking, section 5.1).
Box geometry_box(style::GeometryBox choice, const InheritedState& inherited,
                 const BoundingBoxes& boxes);

}  // namespace panto::layout

// The edges of a CSS box with their rounded corners (CSS Backgrounds and Borders Level 3,
// section 4).
#pragma once

#include "geometry/shapes.hpp"
#include "layout/core/edges.hpp"
#include "style/properties/path_operation.hpp"

namespace panto::layout {

struct RoundedBox {
  Box box;
  CornerRadii radii;

  /// With the radii reduced to match. Negative edges widen it.
  RoundedBox inset_by(const Edges& edges) const;
  /// Widened so that a nearly square corner stays so, as for a shadow or the margin edge.
  RoundedBox spread_by(const Edges& edges) const;
  Path path() const { return rounded_rectangle_path(box, radii); }
};

struct BoxAreas {
  RoundedBox border_edge;
  Edges border;
  Edges padding;
  Edges margin;

  RoundedBox padding_edge() const { return border_edge.inset_by(border); }
  RoundedBox content_edge() const { return border_edge.inset_by(border + padding); }
  /// SVG's fill box stands for the content box, and its other boxes for the border box.
  RoundedBox edge(style::GeometryBox choice) const;
};

constexpr Edges all_around(double width) {
  return {width, width, width, width};
}

}  // namespace panto::layout

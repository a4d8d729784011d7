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
  /// With radii that overlap all reduced by one factor (section 4.5).
  RoundedBox fitted() const;
  bool is_rounded() const;
  /// The curves of an inner edge stay concentric with the outer ones, and so may cut each other.
  Path path() const;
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

}  // namespace panto::layout

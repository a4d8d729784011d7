// A box's own picture: shadows, backgrounds and borders (CSS Backgrounds and Borders Level 3).
#pragma once

#include <vector>

#include "geometry/shapes.hpp"
#include "layout/box_tree/css_box.hpp"

namespace panto::layout::html {

using Nodes = std::vector<scene::NodePtr>;

struct RoundedBox {
  Box box;
  CornerRadii radii;

  /// With the radii reduced to match. Negative edges widen it.
  RoundedBox inset_by(const Edges& edges) const;
  Path path() const { return rounded_rectangle_path(box, radii); }
};

/// Browsers put the edges of boxes on whole pixels.
Box snapped(const Box& box);

/// The outer edge of the border of a fragment whose corner is at `origin`.
RoundedBox border_shape(const Fragment& fragment, Point origin);

/// By the even-odd rule. Null for a transparent colour.
scene::NodePtr fill_path(Path path, const Color& color);
scene::NodePtr clipped(scene::NodePtr node, Path path);
/// The area between two shapes, for the even-odd rule.
Path ring_between(const RoundedBox& outer, const RoundedBox& inner);

/// With the shadows, outer and inner.
void paint_background(Context& context, const Fragment& fragment, const RoundedBox& shape,
                      Nodes& nodes);

}  // namespace panto::layout::html

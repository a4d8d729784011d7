// Making rounded boxes, and painting with them.
#pragma once

#include "layout/core/box_areas.hpp"
#include "layout/core/box_model.hpp"
#include "layout/core/nodes.hpp"

namespace panto::layout {

/// Browsers put the edges of boxes on whole pixels.
Box snapped(const Box& box);

/// The sides at which a fragment is cut from the rest of its box, and so has square corners.
struct OpenSides {
  bool left = false;
  bool right = false;
};

/// With the radii of `border-radius`.
RoundedBox rounded(const Box& border_box, const style::ComputedStyle& style, OpenSides open = {});

/// By the even-odd rule. Null for a transparent colour.
scene::NodePtr fill_path(Path path, const Color& color);
scene::Shape stroked_shape(Path path, Pen pen, const Color& color);
scene::NodePtr clipped(scene::NodePtr node, Path path);
/// The area between two shapes, for the even-odd rule.
Path ring_between(const RoundedBox& outer, const RoundedBox& inner);

}  // namespace panto::layout

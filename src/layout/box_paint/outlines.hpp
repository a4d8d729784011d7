// `outline` (CSS Basic User Interface Level 4, section 3).
#pragma once

#include "layout/box_paint/rounded_box.hpp"
#include "layout/core/content.hpp"
#include "layout/core/styled_element.hpp"

namespace panto::layout {

/// Around a box's border edge. Null for none.
scene::NodePtr paint_outline(const style::ComputedStyle& style, const RoundedBox& border_edge);

/// The fragments of an inline box share one outline, which does not run between those that touch.
scene::NodePtr opened_towards(scene::NodePtr outline, const style::ComputedStyle& style,
                              const Box& own, const Box& neighbour);

/// Adds an SVG element's outline above its content. It runs around the stroke box.
void add_outline(const StyledElement& styled, Content& content);

}  // namespace panto::layout

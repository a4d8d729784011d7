// Elements that set up a viewport: `svg`, `symbol` and `marker` (SVG 2, chapter 8).
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "layout/core/attributes.hpp"
#include "layout/resources/images.hpp"

namespace panto::layout {

struct Viewport {
  /// In the element's user space.
  Box box;
  std::optional<Box> view_box;
  /// From the space of the element's children.
  Matrix outer_from_inner;

  /// What the children's percentages refer to.
  Size inner_size() const { return view_box.value_or(box).size(); }
};

/// With the element's own `viewBox` and `preserveAspectRatio`.
Viewport make_viewport(Context& context, const dom::Element& element, const Box& box);
/// Of a nested `svg` or a `symbol`.
Viewport inner_viewport(Context& context, const StyledElement& styled);
/// Of an outermost `svg` with this content box.
Viewport outer_viewport(Context& context, const dom::Element& svg, const Box& box);

/// The width or height of a `use` or `symbol`, which CSS cannot set. Nothing for `auto`.
std::optional<double> read_size_attribute(Context& context, const StyledElement& styled, Axis axis);

/// The `refX` and `refY` of a marker or symbol, in the space of its children.
Point reference_point(Context& context, const StyledElement& styled, const Viewport& viewport);

/// What `overflow` cuts a viewport's content to.
std::vector<scene::Clip> overflow_clips(const style::ComputedStyle& style, const Box& box);

/// The element's children, in its user space.
Content lay_out_in_viewport(Context& context, const StyledElement& styled,
                            const Viewport& viewport);

/// What an outermost `svg` says of its size.
NaturalDimensions natural_dimensions(Context& context, const StyledElement& svg);

/// The children of an outermost `svg`. The element's own transform and effects are the caller's.
inline Content lay_out_outer_svg(Context& context, const StyledElement& svg, Size size) {
  return lay_out_in_viewport(context, svg,
                             outer_viewport(context, svg.element, Box::from_size(size)));
}

}  // namespace panto::layout

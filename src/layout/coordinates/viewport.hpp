// Elements that set up a viewport: `svg`, `symbol` and `marker` (SVG 2, chapter 8).
#pragma once

#include <optional>
#include <vector>

#include "layout/coordinates/concrete_size.hpp"
#include "layout/coordinates/view_box.hpp"
#include "layout/core/attributes.hpp"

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
Viewport make_viewport(const SampledElement& element, const Box& box);
/// Of a nested `svg` or a `symbol`.
Viewport inner_viewport(const StyledElement& styled);
/// Of an outermost `svg` with this content box.
Viewport outer_viewport(const SampledElement& svg, const Box& box);

/// The width or height of a `use`, `symbol` or nested `svg`, which CSS cannot set. Nothing for
/// `auto`.
std::optional<double> read_size_attribute(const StyledElement& styled, Axis axis);

/// The `refX` and `refY` of a marker or symbol, in the space of its children.
Point reference_point(const StyledElement& styled, const Viewport& viewport);

/// What `overflow` cuts a viewport's content to.
std::vector<scene::Clip> overflow_clips(const style::ComputedStyle& style, const Box& box);

/// Whether an outermost `svg` has one of its own, or from the fragment by which it is shown.
bool has_view_box(const SampledElement& svg);

/// What an outermost `svg` says of its size.
NaturalDimensions natural_dimensions(const StyledElement& svg);

}  // namespace panto::layout

// The `fill` and `stroke` families of properties, resolved for one shape or run of text.
#pragma once

#include <memory>
#include <optional>

#include "layout/resources/resources.hpp"

namespace panto::layout {

// `box` is the fill box that objectBoundingBox paint servers stretch over: for a `tspan`, that of
// its whole `text`. Neither function looks at `visibility`.

std::optional<scene::Fill> fill_of(Resources& resources, const StyledElement& styled,
                                   const Box& box);
std::shared_ptr<const scene::Stroke> stroke_of(Resources& resources, const StyledElement& styled,
                                               const Box& box);

/// One paint value of the element, at full opacity. Nothing for one that paints nothing.
std::optional<scene::Paint> resolve_paint(Resources& resources, const StyledElement& styled,
                                          const style::Paint& value, const Box& box);

Pen pen_of(const StyledElement& styled);

}  // namespace panto::layout

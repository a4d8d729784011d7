// The `fill` and `stroke` families of properties, resolved for one shape or run of text.
#pragma once

#include <memory>
#include <optional>

#include "layout/core/context.hpp"

namespace panto::layout {

// `box` is the fill box that objectBoundingBox paint servers stretch over: for a `tspan`, that of
// its whole `text`. Neither function looks at `visibility`.

std::optional<scene::Fill> fill_of(Context& context, const StyledElement& styled, const Box& box);
std::shared_ptr<const scene::Stroke> stroke_of(Context& context, const StyledElement& styled,
                                               const Box& box);

/// One paint value of the element, at full opacity. Nothing for one that paints nothing.
std::optional<scene::Paint> resolve_paint(Context& context, const StyledElement& styled,
                                          const style::Paint& value, const Box& box);

Pen pen_of(const StyledElement& styled);

/// The same paint for a shape whose own space is not the user space, such as a shared glyph.
scene::Paint in_space(scene::Paint paint, const Matrix& shape_from_user);

}  // namespace panto::layout

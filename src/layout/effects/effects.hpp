#pragma once

#include "layout/core/context.hpp"

namespace panto::layout {

/// Whether the element's transform or effects refer to its stroke box.
bool needs_stroke_box(const style::ComputedStyle& style);

/// The element's filters, clips, masks, opacity and blending, for `place`. For a CSS box, the
/// boxes of `content` are its border box.
scene::Effects effects_of(Context& context, const StyledElement& styled, const Content& content);

/// The box that a keyword of `clip-path` or `mask` names (CSS Masking, section 5.1).
Box geometry_box(style::GeometryBox choice, const InheritedState& inherited,
                 const BoundingBoxes& boxes);

}  // namespace panto::layout

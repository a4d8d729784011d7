#pragma once

#include "layout/core/box_areas.hpp"
#include "layout/resources/resources.hpp"

namespace panto::layout {

/// Whether the element's transform, effects or outline refer to its stroke box.
bool needs_stroke_box(const style::ComputedStyle& style);

/// The element's filters, clips, masks, opacity and blending, for `place`. For a CSS box, the
/// boxes of `content` are its border box, and `areas` gives the others.
scene::Effects effects_of(Resources& resources, const StyledElement& styled, const Content& content,
                          const BoxAreas* areas = nullptr);

}  // namespace panto::layout

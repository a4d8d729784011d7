#pragma once

#include "layout/resources/resources.hpp"

namespace panto::layout {

/// Whether the element's transform or effects refer to its stroke box.
bool needs_stroke_box(const style::ComputedStyle& style);

/// The element's filters, clips, masks, opacity and blending, for `place`. For a CSS box, the
/// boxes of `content` are its border box.
scene::Effects effects_of(Resources& resources, const StyledElement& styled,
                          const Content& content);

}  // namespace panto::layout

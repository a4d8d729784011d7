// `pattern` (SVG 2, section 13.3).
#pragma once

#include <optional>

#include "layout/core/context.hpp"

namespace panto::layout {

/// Nothing where the pattern, named at `where`, cannot be used for a shape with this fill box.
std::optional<scene::PaintSource> pattern_paint(Context& context, const StyledElement& pattern,
                                                const Box& box, Position where);

/// Transparent if the pattern has no content or its matrix is singular.
scene::PaintSource checked_paint(scene::Pattern pattern);

}  // namespace panto::layout

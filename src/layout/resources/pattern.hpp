// `pattern` (SVG 2, section 13.3).
#pragma once

#include <optional>

#include "layout/resources/resources.hpp"

namespace panto::layout {

/// Nothing where the pattern, named at `where`, cannot be used for a shape with this fill box.
std::optional<scene::PaintSource> pattern_paint(Resources& resources, const StyledElement& pattern,
                                                const Box& box, Position where);

}  // namespace panto::layout

// `clip-path` and `clip` (CSS Masking, sections 5 and 6, and appendix A).
#pragma once

#include <vector>

#include "layout/core/context.hpp"

namespace panto::layout {

/// In the element's user space.
std::vector<scene::Clip> clips_of(Context& context, const StyledElement& styled,
                                  const BoundingBoxes& boxes);

}  // namespace panto::layout

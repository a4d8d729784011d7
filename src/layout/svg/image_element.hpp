#pragma once

#include "layout/core/context.hpp"

namespace panto::layout {

/// The `image` element (SVG 2, section 12.3).
Content lay_out_image(Context& context, const StyledElement& image);

}  // namespace panto::layout

#pragma once

#include "layout/context.hpp"

namespace panto::layout {

/// The `image` element (SVG 2, section 12.3).
Content lay_out_image(Context& context, const Styled& image);

}  // namespace panto::layout

#pragma once

#include "layout/resources/images.hpp"

namespace panto::layout {

/// The `image` element (SVG 2, section 12.3).
Content lay_out_image(ImageCache& images, const StyledElement& styled);

}  // namespace panto::layout

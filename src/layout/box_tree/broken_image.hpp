// An image that cannot be shown but has `alt` text (HTML, section 15.4.2), as Chromium lays it out.
#pragma once

#include "layout/core/styled_element.hpp"

namespace panto::layout {

/// The block that holds an icon and the text.
StyledElement style_broken_image(const StyledElement& image);
StyledElement style_broken_image_icon(const StyledElement& image);

}  // namespace panto::layout

// Images and inline `svg` elements (CSS 2, sections 10.3.2 and 10.6.2).
#pragma once

#include "layout/formatting/formatting_context.hpp"

namespace panto::layout {

/// What `width: auto` comes to. One with only a ratio takes what is `available`.
double replaced_content_width(const CssBox& box, const ContainingBlock& container,
                              double available);

}  // namespace panto::layout

// The `details` and `summary` elements (HTML, section 15.5.5).
#pragma once

#include "layout/core/styled_element.hpp"

namespace panto::layout {

/// The child that is shown even when it is closed, or null.
const dom::Element* summary_of(const dom::Element& details);

/// The list item that stands in where there is none.
StyledElement default_summary(const StyledElement& details);

}  // namespace panto::layout

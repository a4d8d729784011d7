// Conditional processing (SVG 2, section 5.7).
#pragma once

#include "layout/core/context.hpp"

namespace panto::layout {

/// Whether the tag is of a shape, text, image or container that is drawn where it stands.
bool is_graphic(dom::Tag tag);

/// Whether `requiredExtensions` and `systemLanguage` allow the element.
bool passes_conditions(Context& context, const dom::Element& element);

/// The child that a `switch` renders, or null.
const dom::Element* chosen_branch(Context& context, const dom::Element& switch_element);

}  // namespace panto::layout

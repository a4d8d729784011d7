// What the HTML layout takes on, and what it says about the rest.
#pragma once

#include "layout/core/styled_element.hpp"

namespace panto::layout {

/// Whether a child of an HTML element or a `foreignObject` can have a box at all.
bool can_have_box(const SampledElement& sampled);

/// Whether its box shows something other than its children.
bool is_replaced(const dom::Element& element);
/// An `img`, or an `input` of that type.
bool is_image(const dom::Element& element);

/// Names whatever about the element will not look as it does in a browser.
void warn_if_unsupported(const StyledElement& styled);

}  // namespace panto::layout

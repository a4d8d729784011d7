// What the HTML layout takes on, and what it says about the rest.
#pragma once

#include "layout/core/context.hpp"

namespace panto::layout::html {

/// Whether a child of an HTML element or a `foreignObject` can have a box at all.
bool takes_part(Context& context, const dom::Element& element);

/// Whether its box shows something other than its children.
bool is_replaced(dom::Tag tag);

/// Names whatever about the element will not look as it does in a browser.
void warn_if_out_of_scope(Context& context, const StyledElement& styled);

}  // namespace panto::layout::html

#pragma once

#include "layout/core/context.hpp"

namespace panto::layout {

/// A `text` element with all that is inside it (SVG 2, chapter 11).
Content lay_out_text(Context& context, const StyledElement& text);

/// What one element inside it draws, such as a `tspan`. Empty for one that is not rendered.
Content lay_out_text_part(Context& context, const StyledElement& text, const dom::Element& element);

}  // namespace panto::layout

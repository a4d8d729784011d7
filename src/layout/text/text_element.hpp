#pragma once

#include "layout/context.hpp"

namespace panto::layout {

/// A `text` element with all that is inside it (SVG 2, chapter 11).
Content lay_out_text(Context& context, const Styled& text);

}  // namespace panto::layout

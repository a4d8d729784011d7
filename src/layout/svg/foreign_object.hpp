// HTML inside `foreignObject`; docs/html.md states the scope.
#pragma once

#include "layout/core/context.hpp"

namespace panto::layout {

/// The element's HTML in its user space, cut to its box as `overflow` says.
Content lay_out_foreign_object(Context& context, const StyledElement& styled);

}  // namespace panto::layout

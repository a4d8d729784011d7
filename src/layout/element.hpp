// The walk over rendered elements.
#pragma once

#include "layout/context.hpp"

namespace panto::layout {

/// With its transform and effects. Empty for one that is not rendered.
Fragment lay_out_element(Context& context, const Styled& styled);

/// What the element draws before its transform and effects.
Content lay_out_content(Context& context, const Styled& styled);

/// The rendered children of a container, as one group.
Content lay_out_children(Context& context, const Styled& parent);

}  // namespace panto::layout

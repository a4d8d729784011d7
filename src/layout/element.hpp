// The walk over rendered elements.
#pragma once

#include "layout/context.hpp"

namespace panto::layout {

/// Whether elements of this kind are drawn where they stand, as `defs` and `mask` are not.
bool is_rendered_kind(const dom::Element& element, const Scope& scope);

/// With its transform and effects. Empty for one that is not rendered.
Fragment lay_out_element(Context& context, const Styled& styled);

/// What the element draws before its transform and effects.
Content lay_out_content(Context& context, const Styled& styled);

/// The rendered children of a container, as one group.
Content lay_out_children(Context& context, const Styled& parent);

}  // namespace panto::layout

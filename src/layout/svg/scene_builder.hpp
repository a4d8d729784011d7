// The walk over rendered elements.
#pragma once

#include "layout/core/context.hpp"

namespace panto::layout {

/// Whether elements of this kind are drawn where they stand, as `defs` and `mask` are not.
bool is_rendered_kind(const dom::Element& element, const InheritedState& inherited);

/// With its transform and effects. Empty for one that is not rendered.
RenderedElement lay_out_element(Context& context, const StyledElement& styled);

/// What the element draws before its transform and effects.
Content lay_out_content(Context& context, const StyledElement& styled);

/// The rendered children of a container, as one group.
Content lay_out_children(Context& context, const StyledElement& parent);

}  // namespace panto::layout

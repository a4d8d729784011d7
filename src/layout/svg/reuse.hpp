// Laying out a referenced element once for all the references that would give the same.
#pragma once

#include "layout/core/context.hpp"

namespace panto::layout {

/// Like `lay_out_element`, for the root of an instance. `where` is the reference.
RenderedElement lay_out_instance(Context& context, const StyledElement& root, Position where);

/// The children of a `pattern`, `mask`, `clipPath` or `marker`. The caller has checked that the
/// reference at `where` closes no cycle.
scene::NodePtr lay_out_resource(Context& context, const StyledElement& resource, Position where);

}  // namespace panto::layout

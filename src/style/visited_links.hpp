// A picture has no history, but a link with an empty address leads to the document itself, which
// browsers count as visited.
#pragma once

#include "style/properties/compute_context.hpp"

namespace panto::style {

/// Takes the few colours that `:visited` may change, without their alpha (Selectors 4,
/// section 8.2).
ComputedStyle with_visited_colors(const ComputedStyle& unvisited, const ComputedStyle& visited,
                                  const ComputedStyle& parent, const ComputeContext& context);

}  // namespace panto::style

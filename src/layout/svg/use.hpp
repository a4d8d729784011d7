// The `use` element (SVG 2, section 5.5).
#pragma once

#include "layout/core/context.hpp"

namespace panto::layout {

/// The `x` and `y` of a `use`, which act as a last translation in its transform. For any other
/// element, no offset.
Point offset_of_use(const StyledElement& styled);

/// In the space after that translation, which is also the space of its clip, mask and filter.
Content lay_out_use(Context& context, const StyledElement& use);

}  // namespace panto::layout

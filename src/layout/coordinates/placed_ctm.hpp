#pragma once

#include "layout/core/styled_element.hpp"

namespace panto::layout {

/// Like `estimate_ctm`, but for the element where it is being drawn, through any `use`. The
/// instances that it lies in are then not shared with other places.
Matrix estimate_placed_ctm(const StyledElement& styled);

}  // namespace panto::layout

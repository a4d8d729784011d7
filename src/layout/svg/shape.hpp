#pragma once

#include "layout/coordinates/geometry.hpp"

namespace panto::layout {

/// A `path` or basic shape: its fill, stroke and markers in their `paint-order`.
Content lay_out_shape(Context& context, const StyledElement& shape);

}  // namespace panto::layout

#pragma once

#include "layout/outline.hpp"

namespace panto::layout {

/// A `path` or basic shape: its fill, stroke and markers in their `paint-order`.
Content lay_out_shape(Context& context, const Styled& shape);

}  // namespace panto::layout

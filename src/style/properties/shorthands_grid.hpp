#pragma once

#include "style/properties/expansion.hpp"

namespace panto::style {

/// For `grid-row`, `grid-column` and `grid-area`: the starts, then the ends.
bool expand_grid_lines(Reader& in, Expansion& out);
bool expand_grid_template(Reader& in, Expansion& out);
bool expand_grid(Reader& in, Expansion& out);
/// For an `align-` property and its `justify-` property.
bool expand_place(Reader& in, Expansion& out);

}  // namespace panto::style

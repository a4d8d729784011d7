// Conflicts between the borders of a table (CSS 2, section 17.6.2.1).
#pragma once

#include "layout/box_tree/css_box.hpp"

namespace panto::layout {

/// Gives a table and its cells, which have their slots, the borders that win along their edges.
void collapse_borders(Budget& budget, CssBox& table);

}  // namespace panto::layout

// The structure of tables (CSS Table Level 3, sections 2.2, 3.3 and 3.6).
#pragma once

#include <vector>

#include "layout/box_tree/css_box.hpp"

namespace panto::layout {

/// Whether the box belongs inside a table.
bool is_table_part(const CssBox& box);

/// Whether the table's columns do not depend on their content.
bool has_fixed_layout(const CssBox& table);

/// Puts an anonymous table around each run of table parts among the children of another box.
void wrap_table_parts(BoxTree& tree, CssBox& parent);

/// Leaves a table with captions, columns and row groups of rows of cells, adding anonymous boxes
/// as needed. Gives each cell its place, and resolves borders that collapse.
void complete_table(BoxTree& tree, CssBox& table);

/// Of a complete table, from the top and in the order of the source.
std::vector<CssBox*> rows_of(const CssBox& table);
std::vector<CssBox*> cells_of(const CssBox& table);

/// A row or a column, and its group. A box that stands alone is both.
struct TrackBoxes {
  const CssBox* track = nullptr;
  const CssBox* group = nullptr;
};

/// From the first column on, for as many as are described.
std::vector<TrackBoxes> columns_of(const CssBox& table);

}  // namespace panto::layout

#include "layout/box_paint/table_backgrounds.hpp"

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "layout/box_paint/areas.hpp"
#include "layout/box_paint/backgrounds.hpp"

namespace panto::layout {
namespace {

struct CellArea {
  std::size_t column = 0;
  RoundedBox edge;
};

std::vector<CellArea> cell_areas_in(const BoxFragment& part, Point origin) {
  std::vector<CellArea> cells;
  for_each_cell(part, origin, [&](const BoxFragment& cell, Point corner) {
    cells.push_back({cell.box->slots.column, areas_of(cell, corner).border_edge});
  });
  return cells;
}

Box box_around_cells(std::span<const CellArea> cells) {
  Box box;
  for (const CellArea& cell : cells) {
    box = united(box, cell.edge.box);
  }
  return box;
}

/// Images are positioned in `area`, which a cell that spans rows reaches out of.
scene::NodePtr paint_in_cells(Resources& resources, ColorGlyphCache& color_glyphs,
                              const CssBox& part, const Box& area,
                              std::span<const CellArea> cells) {
  if (cells.empty() || !has_background(part.style())) {
    return nullptr;
  }
  Path shown;
  for (const CellArea& cell : cells) {
    shown.append(cell.edge.path());
  }
  const Box reach = united(area, box_around_cells(cells));
  const BoxAreas areas{{reach}, edges_between(reach, area)};
  return place(paint_background(resources, color_glyphs, {.box = &part}, area.origin(), areas), {},
               {.clips = {clip_to(std::move(shown))}});
}

}  // namespace

scene::NodePtr paint_row_background(Resources& resources, ColorGlyphCache& color_glyphs,
                                    const BoxFragment& row, Point origin) {
  const std::vector<CellArea> cells = cell_areas_in(row, origin);
  return paint_in_cells(resources, color_glyphs, *row.box, snapped(row.border_box(origin)), cells);
}

void paint_column_backgrounds(Resources& resources, ColorGlyphCache& color_glyphs,
                              const BoxFragment& table, Point origin, Nodes& nodes) {
  const auto is_column = [](const CssBox* box) { return box->kind == BoxKind::column; };
  if (std::ranges::none_of(table.box->children, is_column)) {
    return;
  }
  std::vector<CellArea> all_cells = cell_areas_in(table, origin);
  std::ranges::stable_sort(all_cells, {}, &CellArea::column);
  const auto paint_columns = [&](const CssBox& part, std::size_t first) {
    const std::span<const CellArea> cells(
        std::ranges::lower_bound(all_cells, first, {}, &CellArea::column),
        std::ranges::lower_bound(all_cells, first + part.slots.columns, {}, &CellArea::column));
    nodes.push_back(paint_in_cells(resources, color_glyphs, part, box_around_cells(cells), cells));
  };
  std::size_t group_start = 0;
  for (const CssBox* group : table.box->children) {
    if (is_column(group)) {
      paint_columns(*group, group_start);
      std::size_t column_start = group_start;
      for (const CssBox* column : group->children) {
        paint_columns(*column, column_start);
        column_start += column->slots.columns;
      }
      group_start += group->slots.columns;
    }
  }
}

}  // namespace panto::layout

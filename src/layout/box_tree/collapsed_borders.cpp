#include "layout/box_tree/collapsed_borders.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <tuple>
#include <vector>

#include "layout/box_tree/table_grid.hpp"

namespace panto::layout {
namespace {

// `first` wins a tie.
const Border& stronger(const Border& first, const Border& second) {
  using enum style::BorderStyle;
  const auto strength = [](const Border& border) {
    constexpr std::array rising{none,   inset,  groove, outset,     ridge,
                                dotted, dashed, solid,  double_line};
    return std::tuple(border.line_style == hidden, border.width,
                      std::ranges::find(rising, border.line_style) - rising.begin());
  };
  return strength(second) > strength(first) ? second : first;
}

class BorderCollapser {
 public:
  BorderCollapser(Budget& budget, CssBox& table) : table_(table), columns_(columns_of(table)) {
    for (const CssBox* group : table.children) {
      for (const CssBox* row : group->children) {
        if (row->kind == BoxKind::row) {
          rows_.push_back({row, group});
        }
      }
    }
    budget.count_instances(table.slots.rows * table.slots.columns, table.position());
    cell_at_.resize(table.slots.rows * table.slots.columns);
    for (const CssBox* cell : cells_of(table)) {
      const SlotRange& slots = cell->slots;
      for (std::size_t row = slots.row; row < slots.row + slots.rows; ++row) {
        std::fill_n(&cell_at_[row * table.slots.columns + slots.column], slots.columns, cell);
      }
    }
  }

  void collapse() {
    const std::vector<CssBox*> cells = cells_of(table_);
    std::vector<Sides<Border>> resolved(cells.size());
    Sides<Border> outline;
    for (std::size_t index = 0; index < cells.size(); ++index) {
      for (const Side side : all_sides) {
        resolved[index][side] = resolve_side(*cells[index], side);
        if (is_outermost(cells[index]->slots, side)) {
          outline[side] = stronger(outline[side], resolved[index][side]);
        }
      }
    }
    for (std::size_t index = 0; index < cells.size(); ++index) {
      cells[index]->borders = resolved[index];
      cells[index]->collapses_borders = true;
    }
    table_.borders = outline;
    table_.collapses_borders = true;
  }

 private:
  // The side as it would be if the first column were on the left.
  Side in_grid(Side side) const {
    return table_.is_rtl() && (side == Side::left || side == Side::right) ? opposite(side) : side;
  }

  bool is_outermost(const SlotRange& slots, Side side) const {
    return Sides<bool>{slots.row == 0, slots.column + slots.columns == table_.slots.columns,
                       slots.row + slots.rows == table_.slots.rows,
                       slots.column == 0}[in_grid(side)];
  }

  // The boxes that cover a slot, from the one that wins a tie to the one that loses it.
  using Layers = std::array<const CssBox*, 6>;

  Layers layers_at(std::size_t row, std::size_t column) const {
    const TrackBoxes across = rows_[row];
    const TrackBoxes down = column < columns_.size() ? columns_[column] : TrackBoxes{};
    return {cell_at_[row * table_.slots.columns + column],
            across.track,
            across.group,
            down.track,
            down.group,
            &table_};
  }

  // Every box that has an edge there has a say.
  Border resolve_side(const CssBox& cell, Side side) const {
    const SlotRange& slots = cell.slots;
    const Side way = in_grid(side);
    const std::size_t row = slots.row + (way == Side::bottom ? slots.rows - 1 : 0);
    const std::size_t column = slots.column + (way == Side::right ? slots.columns - 1 : 0);
    const Layers inner = layers_at(row, column);
    const Layers outer =
        is_outermost(slots, side)
            ? Layers{}
            : layers_at(Sides<std::size_t>{row - 1, row, row + 1, row}[way],
                        Sides<std::size_t>{column, column + 1, column, column - 1}[way]);
    const bool comes_first = way == Side::right || way == Side::bottom;
    Border border;
    for (std::size_t layer = 0; layer < inner.size(); ++layer) {
      if (inner[layer] != outer[layer]) {
        const Border own = inner[layer] != nullptr ? inner[layer]->borders[side] : Border{};
        const Border facing =
            outer[layer] != nullptr ? outer[layer]->borders[opposite(side)] : Border{};
        border = stronger(border, comes_first ? stronger(own, facing) : stronger(facing, own));
      }
    }
    return border;
  }

  CssBox& table_;
  std::vector<TrackBoxes> rows_;
  std::vector<TrackBoxes> columns_;
  std::vector<const CssBox*> cell_at_;
};

}  // namespace

void collapse_borders(Budget& budget, CssBox& table) {
  BorderCollapser(budget, table).collapse();
}

}  // namespace panto::layout

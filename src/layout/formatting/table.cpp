// Table layout (CSS Table Level 3, section 3).
#include <cstddef>
#include <span>
#include <utility>

#include "layout/box_tree/table_grid.hpp"
#include "layout/formatting/layout_state.hpp"
#include "layout/formatting/sizing.hpp"
#include "layout/formatting/table_columns.hpp"

namespace panto::layout {
namespace {

using style::VerticalAlignKeyword;

double total_spacing(const CssBox& table) {
  return cell_spacing(table).width * static_cast<double>(table.slots.columns + 1);
}

// Columns or rows, placed one after another with spacing around each.
class Tracks {
 public:
  Tracks(const std::vector<double>& sizes, double spacing) : spacing_(spacing), starts_{spacing} {
    for (const double size : sizes) {
      starts_.push_back(starts_.back() + size + spacing);
    }
  }
  double start(std::size_t index) const { return starts_[index]; }
  double length(std::size_t index, std::size_t count) const {
    return std::max(0.0, starts_[index + count] - starts_[index] - spacing_);
  }
  double total() const { return starts_.back(); }

 private:
  double spacing_;
  std::vector<double> starts_;
};

bool sits_on_baseline(const CssBox& cell) {
  const style::VerticalAlign& align = cell.style().vertical_align();
  return !align.is(VerticalAlignKeyword::top) && !align.is(VerticalAlignKeyword::middle) &&
         !align.is(VerticalAlignKeyword::bottom);
}

double cell_baseline(const BoxFragment& cell) {
  return cell.first_baseline.value_or(cell.size.height - cell.border_padding().bottom);
}

struct Row {
  double height = 0;
  double baseline = 0;
  bool is_constrained = false;
};

// Rows whose height is not given take the excess first, in proportion to their heights.
void heighten(std::span<Row> rows, double wanted, double spacing) {
  const bool all_constrained = std::ranges::all_of(rows, &Row::is_constrained);
  double excess = wanted + spacing;
  double total = 0;
  double count = 0;
  for (const Row& row : rows) {
    excess -= row.height + spacing;
    if (all_constrained || !row.is_constrained) {
      total += row.height;
      ++count;
    }
  }
  for (Row& row : rows) {
    if (excess > 0 && (all_constrained || !row.is_constrained)) {
      row.height += excess * (total > 0 ? row.height / total : 1 / count);
    }
  }
}

class TableAlgorithm {
 public:
  TableAlgorithm(LayoutState& state, const CssBox& table, const ConstraintSpace& space)
      : state_(state),
        table_(table),
        grid_(start_fragment(table, space)),
        height_sizing_(height_sizing(table, space)),
        inside_{grid_.content_width(),
                definite_content_height(height_sizing_, grid_.border_padding())},
        spacing_(cell_spacing(table)),
        columns_(
            distribute_width(measure_columns(state, table), inside_.width - total_spacing(table)),
            spacing_.width) {}

  BoxFragment run() {
    measure_rows();
    const Edges border_padding = grid_.border_padding();
    const double least_height = height_sizing_.apply(0);
    heighten(rows_, least_height - vertical(border_padding) - 2 * spacing_.height, spacing_.height);
    std::vector<double> heights;
    for (const Row& row : rows_) {
      heights.push_back(row.height);
    }
    const Tracks tracks(heights, spacing_.height);
    grid_.size.height = std::max(least_height, tracks.total() + vertical(border_padding));

    std::size_t first_row = 0;
    for (const CssBox* group : table_.children) {
      if (group->kind == BoxKind::row_group) {
        grid_.children.push_back(
            {{border_padding.left + spacing_.width, border_padding.top + tracks.start(first_row)},
             place_group(*group, first_row, tracks)});
        first_row += group->children.size();
      }
    }
    if (!rows_.empty()) {
      const Row& first = rows_.front();
      grid_.first_baseline = border_padding.top + tracks.start(0) +
                             (first.baseline > 0 ? first.baseline : first.height);
    }
    return std::move(grid_);
  }

 private:
  BoxFragmentPtr lay_out_cell(const CssBox& cell) const {
    const double width = columns_.length(cell.slots.column, cell.slots.columns);
    return state_.lay_out(cell, {inside_, width, std::nullopt, true});
  }

  double drop_to_baseline(const BoxFragment& cell) const {
    return sits_on_baseline(*cell.box) ? rows_[cell.box->slots.row].baseline - cell_baseline(cell)
                                       : 0;
  }

  void measure_rows() {
    for (const CssBox* row : rows_of(table_)) {
      const std::optional<double> given = height_sizing(*row, inside_).preferred;
      rows_.push_back({given.value_or(0), 0, given.has_value()});
      for (const CssBox* cell : row->children) {
        if (sits_on_baseline(*cell)) {
          rows_.back().baseline =
              std::max(rows_.back().baseline, cell_baseline(*lay_out_cell(*cell)));
        }
      }
    }
    std::vector<CssBox*> cells = cells_of(table_);
    std::ranges::stable_sort(cells, {}, [](const CssBox* cell) { return cell->slots.rows; });
    for (const CssBox* cell : cells) {
      const BoxFragmentPtr content = lay_out_cell(*cell);
      const std::optional<double> given = height_sizing(*cell, inside_).preferred;
      const std::span<Row> spanned = std::span(rows_).subspan(cell->slots.row, cell->slots.rows);
      heighten(spanned,
               std::max(given.value_or(0), content->size.height + drop_to_baseline(*content)),
               spacing_.height);
      spanned.front().is_constrained |= given && spanned.size() == 1;
    }
  }

  BoxFragmentPtr place_group(const CssBox& group, std::size_t first_row,
                             const Tracks& tracks) const {
    const double width = columns_.length(0, table_.slots.columns);
    BoxFragment fragment{.box = &group,
                         .size = {width, tracks.length(first_row, group.children.size())}};
    std::size_t index = first_row;
    for (const CssBox* row : group.children) {
      BoxFragment row_fragment{.box = row, .size = {width, tracks.length(index, 1)}};
      for (const CssBox* cell : row->children) {
        const BoxFragmentPtr placed = fill_cell(*cell, tracks.length(index, cell->slots.rows));
        const double start = columns_.start(cell->slots.column) - spacing_.width;
        row_fragment.children.push_back(
            {{table_.is_rtl() ? width - start - placed->size.width : start, 0}, placed});
      }
      fragment.children.push_back(
          {{0, tracks.start(index) - tracks.start(first_row)}, share(std::move(row_fragment))});
      ++index;
    }
    return share(std::move(fragment));
  }

  BoxFragmentPtr fill_cell(const CssBox& cell, double height) const {
    BoxFragment fragment = *lay_out_cell(cell);
    const style::VerticalAlign& align = cell.style().vertical_align();
    const double share_above = align.is(VerticalAlignKeyword::middle)   ? 0.5
                               : align.is(VerticalAlignKeyword::bottom) ? 1
                                                                        : 0;
    const double drop = drop_to_baseline(fragment) + (height - fragment.size.height) * share_above;
    for (ChildFragment& child : fragment.children) {
      child.offset.y += drop;
    }
    fragment.size.height = height;
    return share(std::move(fragment));
  }

  LayoutState& state_;
  const CssBox& table_;
  BoxFragment grid_;
  SizingProperties height_sizing_;
  ContainingBlock inside_;
  Size spacing_;
  Tracks columns_;
  std::vector<Row> rows_;
};

// Captions stand above the grid and outside its border, and the table's fragment reaches over them.
void add_captions(LayoutState& state, BoxFragment& table) {
  const ContainingBlock container{table.size.width};
  std::vector<ChildFragment> captions;
  double height = 0;
  for (const CssBox* caption : table.box->children) {
    if (caption->role == BoxRole::caption) {
      const Edges margins = caption->margins(container.width);
      const double width =
          used_width(state, *caption, container, container.width, AutoWidth::stretch);
      const BoxFragmentPtr fragment = state.lay_out(*caption, {container, width});
      captions.push_back({{margins.left, height + margins.top}, fragment});
      height += fragment->size.height + vertical(margins);
    }
  }
  for (ChildFragment& child : table.children) {
    child.offset.y += height;
  }
  table.children.insert(table.children.begin(), captions.begin(), captions.end());
  table.caption_height = height;
  table.size.height += height;
  if (table.first_baseline) {
    *table.first_baseline += height;
  }
}

IntrinsicSizes table_content_widths(LayoutState& state, const CssBox& table) {
  const IntrinsicSizes columns = total_widths(measure_columns(state, table));
  double least = columns.min_content + total_spacing(table);
  for (const CssBox* caption : table.children) {
    if (caption->role == BoxRole::caption) {
      least = std::max(least, outer_widths(state, *caption).min_content);
    }
  }
  return {least, std::max(least, columns.max_content + total_spacing(table))};
}

BoxFragment lay_out_table(LayoutState& state, const CssBox& table, const ConstraintSpace& space) {
  state.budget().count_instances(table.slots.rows + table.slots.columns, table.position());
  BoxFragment fragment = TableAlgorithm(state, table, space).run();
  add_captions(state, fragment);
  return fragment;
}

}  // namespace

const FormattingContext table_formatting_context{table_content_widths, lay_out_table};

}  // namespace panto::layout

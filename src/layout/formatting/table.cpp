// Table layout (CSS Table Level 3, section 3).
#include <cstddef>
#include <span>
#include <utility>

#include "layout/box_tree/table_grid.hpp"
#include "layout/formatting/block.hpp"
#include "layout/formatting/layout_state.hpp"
#include "layout/formatting/multicolumn.hpp"
#include "layout/formatting/sizing.hpp"
#include "layout/formatting/table_captions.hpp"
#include "layout/formatting/table_columns.hpp"
#include "layout/formatting/table_rows.hpp"

namespace panto::layout {
namespace {

using style::VerticalAlignKeyword;

// Around and between that many columns or row groups.
double spacing_around(std::size_t count, double spacing) {
  return count > 0 ? spacing * static_cast<double>(count + 1) : 0;
}

// Columns or rows, placed one after another with spacing between them.
class Tracks {
 public:
  Tracks(const std::vector<double>& sizes, double spacing) : spacing_(spacing), starts_{0} {
    for (const double size : sizes) {
      starts_.push_back(starts_.back() + size + spacing);
    }
  }
  double start(std::size_t index) const { return starts_[index]; }
  double length(std::size_t index, std::size_t count) const {
    return std::max(0.0, starts_[index + count] - starts_[index] - spacing_);
  }
  double total() const { return length(0, starts_.size() - 1); }

 private:
  double spacing_;
  std::vector<double> starts_;
};

// Nothing for a cell that is empty, or is aligned in another way.
std::optional<double> shared_baseline(const BoxFragment& cell) {
  const style::VerticalAlign& align = cell.box->style().vertical_align();
  if (cell.children.empty() || align.is(VerticalAlignKeyword::top) ||
      align.is(VerticalAlignKeyword::middle) || align.is(VerticalAlignKeyword::bottom)) {
    return std::nullopt;
  }
  return cell.first_baseline.value_or(cell.size.height - cell.border_padding().bottom);
}

double drop_to_baseline(const BoxFragment& cell, const Row& row) {
  const std::optional<double> own = shared_baseline(cell);
  return own && row.baseline ? std::max(0.0, *row.baseline - *own) : 0;
}

// CSS 2, section 17.5.3: without cells to give it one, it is the lowest of their content edges.
double baseline_of_row(const Row& row, const BoxFragment& fragment) {
  std::optional<double> below;
  for (const ChildFragment& child : fragment.children) {
    const double own = std::get<BoxFragmentPtr>(child.content)->border_padding().bottom;
    below = std::min(below.value_or(own), own);
  }
  return row.baseline.value_or(below ? fragment.size.height - *below : 0);
}

// The children whose heights are percentages of the box's own. Anonymous boxes are looked through.
void collect_relative_heights(const CssBox& box, std::vector<const CssBox*>& found) {
  const auto visit = [&](const CssBox& child) {
    const style::ComputedStyle& style = child.style();
    if (child.is_anonymous) {
      collect_relative_heights(child, found);
    } else if (has_percentage(style.height()) || has_percentage(style.min_height()) ||
               has_percentage(style.max_height())) {
      found.push_back(&child);
    }
  };
  for (const CssBox* child : box.children) {
    visit(*child);
  }
  if (box.inline_content) {
    for (const InlineContent::Entry& entry : box.inline_content->entries) {
      if (entry.box != nullptr) {
        visit(*entry.box);
      }
    }
  }
}

bool has_scrolling_height(const CssBox* box) {
  return box->kind != BoxKind::replaced && is_scroll_container(*box) &&
         box->style().overflow_y() != style::Overflow::hidden;
}

// Rows and groups have no borders or padding to add to it.
TableBand given_band(const CssBox& box) {
  const std::optional<double> length = border_box_size(box, box.style().height(), std::nullopt, 0);
  return {length.value_or(0), share_of_table(box.style().height()), length.has_value()};
}

class TableAlgorithm {
 public:
  TableAlgorithm(LayoutState& state, const CssBox& table, const ConstraintSpace& space)
      : state_(state),
        table_(table),
        grid_(start_fragment(table, space)),
        height_sizing_(height_sizing(table, space)),
        spacing_(cell_spacing(table)),
        measured_(measure_columns(state, table)),
        columns_(distribute_width(measured_.columns,
                                  grid_.content_width() -
                                      spacing_around(measured_.columns.size(), spacing_.width)),
                 spacing_.width) {}

  BoxFragment run() {
    std::vector<CssBox*> boxes = table_.children;
    std::erase_if(boxes, [](const CssBox* box) { return box->kind != BoxKind::row_group; });
    std::vector<RowGroup> groups;
    groups.reserve(boxes.size());
    for (const CssBox* box : boxes) {
      groups.push_back(measure_group(*box));
    }
    const Edges edges = grid_.border_padding();
    const double least_height = height_sizing_.apply(0);
    heighten_groups(groups,
                    least_height - vertical(edges) - spacing_around(groups.size(), spacing_.height),
                    spacing_.height);

    double y = edges.top;
    for (std::size_t index = 0; index < groups.size(); ++index) {
      y += groups[index].rows.empty() ? 0 : spacing_.height;
      y += add_group(*boxes[index], groups[index], y);
    }
    y += table_.slots.rows > 0 ? spacing_.height : 0;
    grid_.size.height = std::max(least_height, y + edges.bottom);
    return std::move(grid_);
  }

 private:
  ContainingBlock cell_container() const { return {columns_.total()}; }

  ConstraintSpace space_of(const CssBox& cell) const {
    const ColumnRange range = measured_.range_of(cell);
    return {.container = cell_container(),
            .width = columns_.length(range.first, range.count),
            .ignores_own_height = true};
  }

  // Section 3.10.2: percentages refer to a cell's final height if it or the table was given one.
  std::vector<const CssBox*> relative_children(const CssBox& cell) const {
    std::vector<const CssBox*> children;
    if ((given_band(cell).is_constrained || height_sizing_.preferred) && !has_columns(cell) &&
        !state_.turned_boxes().changes_frame(cell)) {
      collect_relative_heights(cell, children);
    }
    return children;
  }

  // As high as its content, in which percentages refer to a border box of `height`.
  BoxFragment lay_out_cell_within(const CssBox& cell, double height) const {
    BoxFragment fragment = start_fragment(cell, space_of(cell));
    const double edges = vertical(fragment.border_padding());
    const ContainingBlock inside{fragment.content_width(), std::max(0.0, height - edges)};
    fragment.size.height = edges + fill_with_flow(state_, fragment, inside, cell.children);
    return fragment;
  }

  // Boxes that will scroll within the cell's height ask for none.
  BoxFragmentPtr measure_cell(const CssBox& cell) const {
    const std::vector<const CssBox*> relative = relative_children(cell);
    return !relative.empty() && std::ranges::all_of(relative, has_scrolling_height)
               ? share(lay_out_cell_within(cell, 0))
               : state_.lay_out(cell, space_of(cell));
  }

  // What a cell asks of the rows that it spans, of which `row` is the first.
  double height_for_cell(const CssBox& cell, const Row& row) const {
    const BoxFragmentPtr content = measure_cell(cell);
    return std::max(height_sizing(cell, cell_container()).preferred.value_or(0),
                    content->size.height + drop_to_baseline(*content, row));
  }

  // Cells that span further rows count only as far down as their baselines.
  Row measure_row(const CssBox& box) const {
    Row row{given_band(box)};
    for (const CssBox* cell : box.children) {
      if (const std::optional<double> baseline = shared_baseline(*measure_cell(*cell))) {
        row.baseline = std::max(row.baseline.value_or(*baseline), *baseline);
      }
    }
    for (const CssBox* cell : box.children) {
      if (cell->slots.rows > 1) {
        row.starts_span = true;
        row.height = std::max(row.height, shared_baseline(*measure_cell(*cell)).value_or(0));
        continue;
      }
      const TableBand given = given_band(*cell);
      row.height = std::max(row.height, height_for_cell(*cell, row));
      row.share = std::max(row.share, given.share);
      row.is_constrained = row.is_constrained || given.is_constrained;
    }
    return row;
  }

  RowGroup measure_group(const CssBox& box) const {
    struct SpanningCell {
      const CssBox* box;
      std::size_t first_row;
    };
    RowGroup group{given_band(box)};
    group.is_body = box.style().display() != style::Display::table_header_group &&
                    box.style().display() != style::Display::table_footer_group;
    std::vector<SpanningCell> spanning;
    double unshared = 1;
    for (const CssBox* row_box : box.children) {
      for (const CssBox* cell : row_box->children) {
        if (cell->slots.rows > 1) {
          spanning.push_back({cell, group.rows.size()});
        }
      }
      Row& row = group.rows.emplace_back(measure_row(*row_box));
      row.share = std::min(row.share, unshared);
      unshared -= row.share;
    }
    // A cell that lies within the rows of another comes before it.
    std::ranges::stable_sort(spanning, {}, [](const SpanningCell& cell) {
      return std::pair(cell.first_row + cell.box->slots.rows, cell.box->slots.rows);
    });
    for (const SpanningCell& cell : spanning) {
      const auto rows = std::span(group.rows).subspan(cell.first_row, cell.box->slots.rows);
      heighten_for_cell(rows, height_for_cell(*cell.box, rows.front()), spacing_.height);
    }
    heighten_group(group, group.height, spacing_.height);
    return group;
  }

  // Gives its height.
  double add_group(const CssBox& box, const RowGroup& group, double top) {
    std::vector<double> heights;
    for (const CssBox* row : box.children) {
      // A collapsed row takes its spacing with it.
      const bool is_collapsed = row->style().visibility() == style::Visibility::collapse;
      heights.push_back(is_collapsed ? -spacing_.height : group.rows[heights.size()].height);
    }
    const Tracks tracks(heights, spacing_.height);
    const double height = heights.empty() ? group.height : tracks.total();
    const double width = measured_.columns.empty() ? grid_.content_width() : columns_.total();
    BoxFragment fragment{.box = &box, .size = {width, height}};
    for (std::size_t index = 0; index < group.rows.size(); ++index) {
      BoxFragment row{.box = box.children[index], .size = {width, tracks.length(index, 1)}};
      for (const CssBox* cell : row.box->children) {
        row.children.push_back(
            place_cell(*cell, group.rows[index], tracks.length(index, cell->slots.rows)));
      }
      grid_.last_baseline = top + tracks.start(index) + baseline_of_row(group.rows[index], row);
      grid_.first_baseline = grid_.first_baseline.value_or(*grid_.last_baseline);
      fragment.children.push_back({{0, tracks.start(index)}, share(std::move(row))});
    }
    grid_.children.push_back(
        {{grid_.border_padding().left + spacing_.width, top}, share(std::move(fragment))});
    return height;
  }

  ChildFragment place_cell(const CssBox& cell, const Row& row, double height) const {
    BoxFragment fragment =
        relative_children(cell).empty() ? *measure_cell(cell) : lay_out_cell_within(cell, height);
    const style::VerticalAlign& align = cell.style().vertical_align();
    const double share_above = align.is(VerticalAlignKeyword::middle)   ? 0.5
                               : align.is(VerticalAlignKeyword::bottom) ? 1
                                                                        : 0;
    fragment.move_content_down(drop_to_baseline(fragment, row) +
                               std::max(0.0, height - fragment.size.height) * share_above);
    fragment.size.height = height;
    if (cell.style().empty_cells() == style::EmptyCells::hide && !cell.collapses_borders &&
        fragment.children.empty()) {
      fragment.box = &state_.add_anonymous(cell);
    }
    const double start = columns_.start(measured_.range_of(cell).first);
    const double left = table_.is_rtl() ? columns_.total() - start - fragment.size.width : start;
    return {{left, 0}, share(std::move(fragment))};
  }

  LayoutState& state_;
  const CssBox& table_;
  BoxFragment grid_;
  SizingProperties height_sizing_;
  Size spacing_;
  TableColumns measured_;
  Tracks columns_;
};

IntrinsicSizes table_content_widths(LayoutState& state, const CssBox& table) {
  const std::vector<Column> columns = measure_columns(state, table).columns;
  const IntrinsicSizes widths = total_widths(columns);
  const double spacing = spacing_around(columns.size(), cell_spacing(table).width);
  const double least =
      std::max(widths.min_content + spacing,
               width_for_captions(state, table) - horizontal(table.border_padding(0)));
  // As in Chromium, a fixed table whose width is a percentage takes all that it can get.
  const bool is_greedy = has_fixed_layout(table) && has_percentage(table.style().width());
  return {least, std::max(least, is_greedy ? widest_table : widths.max_content + spacing)};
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

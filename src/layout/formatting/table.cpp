// Table layout (CSS Table Level 3, section 3).
#include <array>
#include <cstddef>
#include <span>
#include <utility>

#include "layout/box_tree/table_grid.hpp"
#include "layout/formatting/block.hpp"
#include "layout/formatting/block_placement.hpp"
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

// Whether the height of anything in the box is a percentage of its own.
bool has_relative_heights(const CssBox& box) {
  const auto is_relative = [](const CssBox* child) {
    if (child == nullptr || child->is_anonymous) {
      return child != nullptr && has_relative_heights(*child);
    }
    const style::ComputedStyle& style = child->style();
    return std::ranges::any_of(
        std::array{&style.height(), &style.min_height(), &style.max_height()},
        [](const style::BoxSize* size) { return *size && (*size)->has_percentage(); });
  };
  return box.inline_content ? std::ranges::any_of(box.inline_content->entries, is_relative,
                                                  &InlineContent::Entry::box)
                            : std::ranges::any_of(box.children, is_relative);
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
    heighten_groups();
    const Edges border_padding = grid_.border_padding();
    const double least_height = height_sizing_.apply(0);
    heighten_table(least_height - vertical(border_padding) - 2 * spacing_.height);
    std::vector<double> heights;
    for (const CssBox* row : rows_of(table_)) {
      const bool is_collapsed = row->style().visibility() == style::Visibility::collapse;
      heights.push_back(is_collapsed ? -spacing_.height : rows_[heights.size()].height);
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
      grid_.last_baseline =
          border_padding.top + tracks.start(rows_.size() - 1) +
          (rows_.back().baseline > 0 ? rows_.back().baseline : rows_.back().height);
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

  // Rows and groups have no borders or padding to add to it.
  std::optional<double> given_track_height(const CssBox& box) const {
    return border_box_size(box, box.style().height(), inside_.height, 0);
  }

  void measure_rows() {
    for (const CssBox* row : rows_of(table_)) {
      const std::optional<double> given = given_track_height(*row);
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

  void heighten_groups() {
    std::span<Row> rest = rows_;
    for (const CssBox* group : table_.children) {
      if (group->kind == BoxKind::row_group) {
        heighten(rest.first(group->children.size()), given_track_height(*group).value_or(0),
                 spacing_.height);
        rest = rest.subspan(group->children.size());
      }
    }
  }

  // As in browsers, the header and the footer keep their heights if there is a body.
  void heighten_table(double wanted) {
    std::span<Row> body = rows_;
    for (const CssBox* group : table_.children) {
      const style::Display display = group->style().display();
      const std::size_t count = group->children.size();
      const bool is_header = display == style::Display::table_header_group;
      if ((is_header || display == style::Display::table_footer_group) && count < body.size()) {
        for (const Row& row : is_header ? body.first(count) : body.last(count)) {
          wanted -= row.height + spacing_.height;
        }
        body = is_header ? body.subspan(count) : body.first(body.size() - count);
      }
    }
    heighten(body, wanted, spacing_.height);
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

  // Section 3.10.2: percentages refer to a cell's final height if it or the table was given one.
  BoxFragment final_cell_content(const CssBox& cell, double height) const {
    const BoxFragmentPtr measured = lay_out_cell(cell);
    if (!(cell.style().height() || height_sizing_.preferred) || !has_relative_heights(cell) ||
        state_.turned_boxes().changes_frame(cell)) {
      return *measured;
    }
    BoxFragment fragment = start_fragment(cell, {inside_, measured->size.width});
    const double edges = vertical(fragment.border_padding());
    fragment.size.height =
        edges + fill_with_flow(state_, fragment,
                               {fragment.content_width(), std::max(0.0, height - edges)},
                               cell.children);
    return fragment;
  }

  BoxFragmentPtr fill_cell(const CssBox& cell, double height) const {
    BoxFragment fragment = final_cell_content(cell, height);
    if (cell.style().empty_cells() == style::EmptyCells::hide && !cell.collapses_borders &&
        fragment.children.empty()) {
      fragment.box = &state_.add_anonymous(cell);
    }
    const style::VerticalAlign& align = cell.style().vertical_align();
    const double share_above = align.is(VerticalAlignKeyword::middle)   ? 0.5
                               : align.is(VerticalAlignKeyword::bottom) ? 1
                                                                        : 0;
    const double drop = drop_to_baseline(fragment) + (height - fragment.size.height) * share_above;
    fragment.move_content_down(drop);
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

// Stacks the captions of one side from `top` down, and gives their height.
double stack_captions(LayoutState& state, const BoxFragment& table, style::CaptionSide side,
                      double top, std::vector<ChildFragment>& captions) {
  BoxFragment wrapper{.box = table.box};
  const FlowBlock parent{wrapper, {table.size.width}};
  double height = 0;
  for (const CssBox* caption : table.box->children) {
    if (caption->role == BoxRole::caption && caption->style().caption_side() == side) {
      const Edges margins = caption->margins(table.size.width);
      const double width = block_width(state, parent, *caption, table.size.width);
      const BoxFragmentPtr fragment = state.lay_out(*caption, {parent.inside, width});
      captions.push_back(
          {{block_left(parent, *caption, width, parent.content_band()), top + height + margins.top},
           fragment});
      height += fragment->size.height + vertical(margins);
    }
  }
  return height;
}

// Captions stand outside the table's border, and its fragment reaches over them.
void add_captions(LayoutState& state, BoxFragment& table) {
  std::vector<ChildFragment> above;
  Edges& room = table.caption_room;
  room.top = stack_captions(state, table, style::CaptionSide::top, 0, above);
  table.move_content_down(room.top);
  table.children.insert(table.children.begin(), above.begin(), above.end());
  room.bottom = stack_captions(state, table, style::CaptionSide::bottom,
                               room.top + table.size.height, table.children);
  table.size.height += vertical(room);
}

IntrinsicSizes table_content_widths(LayoutState& state, const CssBox& table) {
  const IntrinsicSizes columns = total_widths(measure_columns(state, table));
  double least = columns.min_content + total_spacing(table);
  for (const CssBox* caption : table.children) {
    if (caption->role == BoxRole::caption) {
      least = std::max(
          least, outer_widths(state, *caption).min_content - horizontal(table.border_padding(0)));
    }
  }
  // As in Chromium, a fixed table whose width is a percentage takes all that it can get.
  constexpr double widest = 1e6;
  const style::BoxSize& width = table.style().width();
  if (table.style().table_layout() == style::TableLayout::fixed && width &&
      width->has_percentage()) {
    return {least, std::max(least, widest)};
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

#include "layout/box_tree/table_grid.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "base/number.hpp"
#include "layout/box_tree/collapsed_borders.hpp"

namespace panto::layout {
namespace {

// Replaces each run of children that `needs_wrapper` with one new box, which `finish` then sees.
template <class Predicate, class Finish>
void wrap_runs(BoxTree& tree, CssBox& parent, BoxKind kind, BoxRole role,
               const Predicate& needs_wrapper, const Finish& finish) {
  std::vector<CssBox*> wrappers;
  bool is_in_run = false;
  for (CssBox* child : std::exchange(parent.children, {})) {
    if (!needs_wrapper(*child)) {
      parent.children.push_back(child);
      is_in_run = false;
      continue;
    }
    if (!std::exchange(is_in_run, true)) {
      wrappers.push_back(&tree.add_anonymous(kind, role, parent));
      parent.children.push_back(wrappers.back());
    }
    wrappers.back()->children.push_back(child);
  }
  for (CssBox* wrapper : wrappers) {
    finish(*wrapper);
  }
}

void add_missing_parts(BoxTree& tree, CssBox& table) {
  const auto as_is = [](CssBox&) {};
  const auto is_not_group = [](const CssBox& box) {
    return box.kind != BoxKind::row_group && box.kind != BoxKind::column &&
           box.role != BoxRole::caption;
  };
  wrap_runs(tree, table, BoxKind::row_group, BoxRole::independent, is_not_group, as_is);
  for (CssBox* group : table.children) {
    if (group->kind == BoxKind::row_group) {
      wrap_runs(
          tree, *group, BoxKind::row, BoxRole::independent,
          [](const CssBox& box) { return box.kind != BoxKind::row; }, as_is);
    }
  }
  for (CssBox* row : rows_of(table)) {
    wrap_runs(
        tree, *row, BoxKind::block, BoxRole::cell,
        [](const CssBox& box) { return box.role != BoxRole::cell; },
        [&](CssBox& cell) { wrap_table_parts(tree, cell); });
  }
}

// CSS 2, section 17.2: only the first header and the first footer leave their places.
void move_header_and_footer(std::vector<CssBox*>& parts) {
  const auto first_with = [&](style::Display display) {
    return std::ranges::find(parts, display,
                             [](const CssBox* box) { return box->style().display(); });
  };
  if (const auto header = first_with(style::Display::table_header_group); header != parts.end()) {
    std::rotate(parts.begin(), header, header + 1);
  }
  if (const auto footer = first_with(style::Display::table_footer_group); footer != parts.end()) {
    std::rotate(footer, footer + 1, parts.end());
  }
}

// HTML, section 4.9.11. Zero stands for the most.
std::size_t read_span(const CssBox& box, std::string_view name, std::size_t most) {
  const std::optional<double> span = box.is_anonymous || box.styled.is_pseudo_element()
                                         ? std::nullopt
                                         : parse_number(box.styled.element.value_of(name));
  if (span == 0 && name == "rowspan") {
    return most;
  }
  return static_cast<std::size_t>(std::clamp(span.value_or(1), 1.0, static_cast<double>(most)));
}

constexpr std::size_t most_columns_spanned = 1000;

// Only a group has children, and only columns. Gives how many columns the box stands for.
std::size_t span_columns(Budget& budget, CssBox& box) {
  const auto is_column = [](const CssBox* other) {
    return other->kind == BoxKind::column &&
           other->style().display() == style::Display::table_column;
  };
  std::erase_if(box.children,
                [&](const CssBox* child) { return is_column(&box) || !is_column(child); });
  box.slots.columns = box.children.empty() ? read_span(box, "span", most_columns_spanned) : 0;
  for (CssBox* column : box.children) {
    box.slots.columns += span_columns(budget, *column);
  }
  budget.count_instances(box.slots.columns, box.position());
  return box.slots.columns;
}

void place_cells(Budget& budget, CssBox& table) {
  // For each column, the first row in which no cell from above covers it.
  std::vector<std::size_t> free_from;
  std::size_t row = 0;
  for (CssBox* group : table.children) {
    if (group->kind == BoxKind::column) {
      span_columns(budget, *group);
    }
    if (group->kind != BoxKind::row_group) {
      continue;
    }
    const std::size_t group_end = row + group->children.size();
    for (const CssBox* row_box : group->children) {
      std::size_t column = 0;
      for (CssBox* cell : row_box->children) {
        while (column < free_from.size() && free_from[column] > row) {
          ++column;
        }
        cell->slots = {
            row, column, read_span(*cell, "rowspan", group_end - row),
            read_span(*cell, cell->styled.tag() == dom::Tag::math_mtd ? "columnspan" : "colspan",
                      most_columns_spanned)};
        budget.count_instances(cell->slots.rows * cell->slots.columns, cell->position());
        column += cell->slots.columns;
        free_from.resize(std::max(free_from.size(), column));
        std::fill_n(free_from.begin() + static_cast<std::ptrdiff_t>(cell->slots.column),
                    cell->slots.columns, row + cell->slots.rows);
      }
      ++row;
    }
  }
  // Section 3.5: a column without cells counts only if it has a width, or in fixed layout.
  const std::vector<TrackBoxes> columns = columns_of(table);
  const auto last_sized = std::find_if(columns.rbegin(), columns.rend(), [&](TrackBoxes boxes) {
    return has_fixed_layout(table) || boxes.track->style().width() || boxes.group->style().width();
  });
  table.slots = {0, 0, row,
                 std::max(free_from.size(), static_cast<std::size_t>(columns.rend() - last_sized))};
}

}  // namespace

bool is_table_part(const CssBox& box) {
  return box.kind == BoxKind::row_group || box.kind == BoxKind::row ||
         box.kind == BoxKind::column || box.role == BoxRole::cell || box.role == BoxRole::caption;
}

bool has_fixed_layout(const CssBox& table) {
  const style::BoxSize& width = table.style().width();
  return table.style().table_layout() == style::TableLayout::fixed &&
         !width.is(style::SizeKeyword::automatic) && !width.is(style::SizeKeyword::max_content);
}

void wrap_table_parts(BoxTree& tree, CssBox& parent) {
  wrap_runs(tree, parent, BoxKind::table, BoxRole::independent, is_table_part,
            [&](CssBox& table) { complete_table(tree, table); });
}

void complete_table(BoxTree& tree, CssBox& table) {
  require_stack_room(table.position());
  add_missing_parts(tree, table);
  move_header_and_footer(table.children);
  place_cells(tree.budget(), table);
  if (table.style().border_collapse() == style::BorderCollapse::collapse) {
    collapse_borders(tree.budget(), table);
  }
}

std::vector<CssBox*> rows_of(const CssBox& table) {
  std::vector<CssBox*> rows;
  for (const CssBox* group : table.children) {
    if (group->kind == BoxKind::row_group) {
      rows.insert(rows.end(), group->children.begin(), group->children.end());
    }
  }
  return rows;
}

std::vector<TrackBoxes> columns_of(const CssBox& table) {
  std::vector<TrackBoxes> columns;
  for (const CssBox* group : table.children) {
    if (group->kind != BoxKind::column) {
      continue;
    }
    columns.insert(columns.end(), group->children.empty() ? group->slots.columns : 0,
                   {group, group});
    for (const CssBox* column : group->children) {
      columns.insert(columns.end(), column->slots.columns, {column, group});
    }
  }
  return columns;
}

std::vector<CssBox*> cells_of(const CssBox& table) {
  std::vector<CssBox*> cells;
  for (const CssBox* row : rows_of(table)) {
    cells.insert(cells.end(), row->children.begin(), row->children.end());
  }
  return cells;
}

}  // namespace panto::layout

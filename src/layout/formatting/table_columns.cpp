#include "layout/formatting/table_columns.hpp"

#include <array>
#include <cstddef>
#include <numeric>
#include <span>

#include "layout/box_tree/table_grid.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

// What a cell asks for in fixed layout.
Column given_column(LayoutState& state, const CssBox& cell) {
  const std::optional<double> width = width_sizing(state, cell, std::nullopt).preferred;
  const double share = share_of_table(cell.style().width());
  const bool adds_edges = share > 0 && cell.style().box_sizing() == style::BoxSizing::content_box;
  return {{width.value_or(0), width.value_or(0)},
          share,
          width.has_value(),
          adds_edges ? horizontal(cell.border_padding(0)) : 0};
}

Column measure_cell(LayoutState& state, const CssBox& cell) {
  const SizingProperties sizing = width_sizing(state, cell, std::nullopt);
  const IntrinsicSizes content = state.content_widths(cell);
  const double border_padding = horizontal(cell.border_padding(0));
  const double least = sizing.clamp(content.min_content + border_padding);
  return {{least, std::max(least, sizing.apply(content.max_content + border_padding))},
          share_of_table(cell.style().width()),
          sizing.preferred.has_value()};
}

// A column's box has no borders or padding to add to its width.
Column described_column(TrackBoxes boxes, bool is_fixed) {
  const CssBox& box = boxes.track->style().width() ? *boxes.track : *boxes.group;
  const std::optional<double> given = border_box_size(box, box.style().width(), std::nullopt, 0);
  const double least =
      border_box_size(*boxes.track, boxes.track->style().min_width(), std::nullopt, 0).value_or(0);
  const double width = std::max(least, given.value_or(0));
  return {{is_fixed && given ? width : least, width},
          share_of_table(box.style().width()),
          given.has_value()};
}

// The columns as their boxes describe them, before any cell is measured.
TableColumns described_columns(const CssBox& table, std::span<CssBox* const> cells) {
  const bool is_fixed = has_fixed_layout(table);
  std::vector<bool> has_cell(table.slots.columns);
  for (const CssBox* cell : cells) {
    has_cell[cell->slots.column] = true;
  }
  const std::vector<TrackBoxes> boxes = columns_of(table);
  TableColumns kept;
  for (std::size_t slot = 0; slot < table.slots.columns; ++slot) {
    const Column column = slot < boxes.size() ? described_column(boxes[slot], is_fixed) : Column{};
    if (is_fixed || has_cell[slot] || column.widths.max_content > 0 || column.share > 0) {
      kept.columns.push_back(column);
    }
    kept.before_line.push_back(kept.columns.size());
  }
  return kept;
}

// CSS 2, section 17.5.2.1: a cell of the first row is divided evenly among its columns.
void divide_among(std::span<Column> columns, Column cell, double spacing) {
  const auto count = static_cast<double>(columns.size());
  const double width = std::max(0.0, cell.widths.max_content - spacing * (count - 1)) / count;
  cell = {
      {width, width}, cell.share / count, cell.is_constrained, count > 1 ? 0 : cell.beyond_share};
  for (Column& column : columns) {
    if (!column.is_constrained && column.share == 0) {
      column = cell;
    }
  }
}

void merge_into(Column& column, const Column& cell) {
  // A width that is given counts for more than content that could wrap.
  if (cell.is_constrained == column.is_constrained) {
    column.widths.max_content = std::max(column.widths.max_content, cell.widths.max_content);
  } else if (cell.is_constrained) {
    column.widths.max_content = cell.widths.max_content;
  }
  column.widths.min_content = std::max(column.widths.min_content, cell.widths.min_content);
  column.widths.max_content = std::max(column.widths.max_content, column.widths.min_content);
  column.share = std::max(column.share, cell.share);
  column.is_constrained = column.is_constrained || cell.is_constrained;
}

// Section 3.8.3: what a cell's percentage has over those of its columns goes to the others.
void spread_share(std::span<Column> columns, double share) {
  double total = 0;
  double count = 0;
  for (const Column& column : columns) {
    share -= column.share;
    total += column.share == 0 ? column.widths.max_content : 0;
    count += column.share == 0 ? 1 : 0;
  }
  for (Column& column : columns) {
    if (share > 0 && column.share == 0) {
      column.share = total > 0 ? share * column.widths.max_content / total : share / count;
    }
  }
}

// Widens the columns under a cell that spans them until they hold it.
void spread_over(std::span<Column> columns, const Column& cell, double spacing) {
  spread_share(columns, cell.share);
  const double between = spacing * static_cast<double>(columns.size() - 1);
  const auto widen = [&](double IntrinsicSizes::*which) {
    const std::vector<double> shares = distribute_width(columns, cell.widths.*which - between);
    for (std::size_t index = 0; index < columns.size(); ++index) {
      IntrinsicSizes& widths = columns[index].widths;
      widths.*which = std::max(widths.*which, shares[index]);
      widths.max_content = std::max(widths.max_content, widths.min_content);
    }
  };
  widen(&IntrinsicSizes::min_content);
  // Content that could wrap does not widen columns whose widths are all given.
  if (cell.is_constrained || !std::ranges::all_of(columns, &Column::is_constrained)) {
    widen(&IntrinsicSizes::max_content);
  }
}

double sum_of(const std::vector<double>& widths) {
  return std::accumulate(widths.begin(), widths.end(), 0.0);
}

// Section 3.9.3.2: the first kind of column that the table has takes all that is left over.
void add_excess(std::vector<double>& widths, std::span<const Column> columns, double excess) {
  using Weight = double (*)(const Column&);
  constexpr std::array<Weight, 5> weights{
      [](const Column& column) {
        return column.share > 0 || column.is_constrained ? 0 : column.widths.max_content;
      },
      [](const Column& column) { return column.share > 0 || column.is_constrained ? 0.0 : 1.0; },
      [](const Column& column) { return column.share > 0 ? 0 : column.widths.max_content; },
      [](const Column& column) { return column.share; }, [](const Column&) { return 1.0; }};
  for (const Weight weight : weights) {
    double total = 0;
    for (const Column& column : columns) {
      total += weight(column);
    }
    if (total > 0) {
      for (std::size_t index = 0; index < columns.size(); ++index) {
        widths[index] += excess * weight(columns[index]) / total;
      }
      return;
    }
  }
}

}  // namespace

Size cell_spacing(const CssBox& table) {
  const style::ComputedStyle& style = table.style();
  return table.collapses_borders || table.slots.columns == 0
             ? Size{}
             : Size{used_length(style.border_spacing_x(), 0),
                    used_length(style.border_spacing_y(), 0)};
}

double share_of_table(const style::BoxSize& size) {
  return size ? std::clamp(size->as_percent().value_or(0) / 100, 0.0, 1.0) : 0;
}

TableColumns measure_columns(LayoutState& state, const CssBox& table) {
  std::vector<CssBox*> cells = cells_of(table);
  TableColumns measured = described_columns(table, cells);
  const double spacing = cell_spacing(table).width;
  const auto columns_under = [&](const CssBox& cell) {
    const ColumnRange range = measured.range_of(cell);
    return std::span(measured.columns).subspan(range.first, range.count);
  };
  if (has_fixed_layout(table)) {
    for (const CssBox* cell : cells) {
      if (cell->slots.row == 0) {
        divide_among(columns_under(*cell), given_column(state, *cell), spacing);
      }
    }
    return measured;
  }
  std::ranges::stable_sort(cells, {}, [](const CssBox* cell) { return cell->slots.columns; });
  for (const CssBox* cell : cells) {
    if (cell->slots.columns == 1) {
      merge_into(columns_under(*cell).front(), measure_cell(state, *cell));
    } else {
      spread_over(columns_under(*cell), measure_cell(state, *cell), spacing);
    }
  }
  double unshared = 1;
  for (Column& column : measured.columns) {
    column.share = std::min(column.share, unshared);
    unshared -= column.share;
  }
  return measured;
}

IntrinsicSizes total_widths(std::span<const Column> columns) {
  // Percentages ask for a table wide enough that each column's share holds its content.
  const auto whole_for = [](double width, double share) {
    return width < share * widest_table ? width / share : (width > 0 ? widest_table : 0);
  };
  IntrinsicSizes total;
  double for_shares = 0;
  double others = 0;
  double unshared = 1;
  for (const Column& column : columns) {
    total = {total.min_content + column.widths.min_content,
             total.max_content + column.widths.max_content};
    unshared -= column.share;
    if (column.share > 0) {
      for_shares = std::max(for_shares, whole_for(column.widths.max_content, column.share));
    } else {
      others += column.widths.max_content;
    }
  }
  return {total.min_content,
          std::max({total.max_content, for_shares, whole_for(others, unshared)})};
}

std::vector<double> distribute_width(std::span<const Column> columns, double available) {
  // Section 3.9.3.1: four guesses, each as wide as the last or wider.
  std::array<std::vector<double>, 4> guesses;
  for (const Column& column : columns) {
    const IntrinsicSizes& own = column.widths;
    const double shared = std::max(own.min_content, column.share * available + column.beyond_share);
    guesses[0].push_back(own.min_content);
    guesses[1].push_back(shared);
    guesses[2].push_back(column.share == 0 && column.is_constrained ? own.max_content : shared);
    guesses[3].push_back(column.share == 0 ? own.max_content : shared);
  }
  std::vector<double> widths = guesses.front();
  for (const std::vector<double>& guess : guesses) {
    const double from = sum_of(widths);
    const double to = sum_of(guess);
    if (to >= available) {
      const double progress = to > from ? std::max(0.0, available - from) / (to - from) : 0;
      for (std::size_t index = 0; index < widths.size(); ++index) {
        widths[index] += (guess[index] - widths[index]) * progress;
      }
      return widths;
    }
    widths = guess;
  }
  add_excess(widths, columns, available - sum_of(widths));
  return widths;
}

}  // namespace panto::layout

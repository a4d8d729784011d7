#include "layout/formatting/table_columns.hpp"

#include <array>
#include <cstddef>
#include <numeric>
#include <span>

#include "layout/box_tree/table_grid.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

enum class TableMethod : std::uint8_t { automatic, fixed };

Column measure_cell(LayoutState& state, const CssBox& cell, TableMethod method) {
  const SizingProperties sizing = width_sizing(state, cell, std::nullopt);
  const style::BoxSize& written = cell.style().width();
  Column column{.share = written ? std::min(1.0, written->as_percent().value_or(0) / 100) : 0,
                .is_constrained = sizing.preferred.has_value()};
  if (method == TableMethod::fixed) {
    column.widths = {sizing.preferred.value_or(0), sizing.preferred.value_or(0)};
    return column;
  }
  const IntrinsicSizes content = state.content_widths(cell);
  const double border_padding = horizontal(cell.border_padding(0));
  column.widths.min_content = sizing.clamp(content.min_content + border_padding);
  column.widths.max_content =
      std::max(column.widths.min_content, sizing.apply(content.max_content + border_padding));
  return column;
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

// Widens the columns under a cell that spans them until they hold it.
void spread_over(std::span<Column> columns, const Column& cell, double spacing) {
  const std::vector<Column> before(columns.begin(), columns.end());
  const auto count = static_cast<double>(columns.size());
  const std::vector<double> least =
      distribute_width(before, cell.widths.min_content - spacing * (count - 1));
  const std::vector<double> most =
      distribute_width(before, cell.widths.max_content - spacing * (count - 1));
  double unshared = cell.share;
  for (const Column& column : columns) {
    unshared -= column.share;
  }
  for (std::size_t index = 0; index < columns.size(); ++index) {
    IntrinsicSizes& widths = columns[index].widths;
    widths.min_content = std::max(widths.min_content, least[index]);
    widths.max_content = std::max({widths.max_content, widths.min_content, most[index]});
    columns[index].share += std::max(0.0, unshared) / count;
  }
}

double sum_of(const std::vector<double>& widths) {
  return std::accumulate(widths.begin(), widths.end(), 0.0);
}

// Section 3.9.3.2: the first kind of column that the table has takes all that is left over.
void add_excess(std::vector<double>& widths, const std::vector<Column>& columns, double excess) {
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

std::vector<Column> measure_columns(LayoutState& state, const CssBox& table) {
  const bool is_fixed =
      table.style().table_layout() == style::TableLayout::fixed && table.style().width();
  const TableMethod method = is_fixed ? TableMethod::fixed : TableMethod::automatic;
  std::vector<Column> columns(table.slots.columns);
  const std::vector<TrackBoxes> described = columns_of(table);
  for (std::size_t index = 0; index < std::min(described.size(), columns.size()); ++index) {
    const auto [column, group] = described[index];
    columns[index] =
        measure_cell(state, column->style().width() ? *column : *group, TableMethod::fixed);
    if (!is_fixed) {
      columns[index].widths.min_content = 0;
    }
  }
  std::vector<CssBox*> cells = cells_of(table);
  std::erase_if(cells, [&](const CssBox* cell) { return is_fixed && cell->slots.row > 0; });
  std::ranges::stable_sort(cells, {}, [](const CssBox* cell) { return cell->slots.columns; });
  for (const CssBox* cell : cells) {
    const Column measured = measure_cell(state, *cell, method);
    const Column& first = columns[cell->slots.column];
    if (is_fixed && cell->slots.columns == 1 && (first.is_constrained || first.share > 0)) {
      continue;
    }
    if (cell->slots.columns == 1) {
      merge_into(columns[cell->slots.column], measured);
    } else {
      spread_over(std::span(columns).subspan(cell->slots.column, cell->slots.columns), measured,
                  cell_spacing(table).width);
    }
  }
  double unshared = 1;
  for (Column& column : columns) {
    column.share = std::min(column.share, unshared);
    unshared -= column.share;
  }
  return columns;
}

IntrinsicSizes total_widths(const std::vector<Column>& columns) {
  // Percentages ask for a table wide enough that each column's share holds its content.
  constexpr double least_share = 1e-4;
  IntrinsicSizes total;
  double for_shares = 0;
  double others = 0;
  double unshared = 1;
  for (const Column& column : columns) {
    total = {total.min_content + column.widths.min_content,
             total.max_content + column.widths.max_content};
    unshared -= column.share;
    if (column.share > 0) {
      for_shares =
          std::max(for_shares, column.widths.max_content / std::max(column.share, least_share));
    } else {
      others += column.widths.max_content;
    }
  }
  return {total.min_content,
          std::max({total.max_content, for_shares, others / std::max(unshared, least_share)})};
}

std::vector<double> distribute_width(const std::vector<Column>& columns, double available) {
  // Section 3.9.3.1: four guesses, each as wide as the last or wider.
  std::array<std::vector<double>, 4> guesses;
  for (const Column& column : columns) {
    const IntrinsicSizes& own = column.widths;
    const double shared = std::max(own.min_content, column.share * available);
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

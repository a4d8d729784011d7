#include "layout/formatting/table_columns.hpp"

#include <array>
#include <cstddef>
#include <numeric>
#include <span>

#include "layout/box_tree/table_grid.hpp"
#include "layout/formatting/layout_state.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout::html {
namespace {

enum class TableMethod : std::uint8_t { automatic, fixed };

Column measure_cell(Context& context, const CssBox& cell, TableMethod method) {
  const SizingProperties rule = width_sizing(context, cell, std::nullopt);
  const style::BoxSize& written = cell.style().width();
  Column column{.share = written ? std::min(1.0, written->as_percent().value_or(0) / 100) : 0,
                .is_constrained = rule.preferred.has_value()};
  if (method == TableMethod::fixed) {
    column.widths = {rule.preferred.value_or(0), rule.preferred.value_or(0)};
    return column;
  }
  const IntrinsicSizes content = content_widths(context, cell);
  const double border_padding = horizontal(border_padding_of(cell, 0));
  column.widths.least = rule.clamp(content.least + border_padding);
  column.widths.most = std::max(column.widths.least, rule.apply(content.most + border_padding));
  return column;
}

void merge_into(Column& column, const Column& cell) {
  // A width that is given counts for more than content that could wrap.
  if (cell.is_constrained == column.is_constrained) {
    column.widths.most = std::max(column.widths.most, cell.widths.most);
  } else if (cell.is_constrained) {
    column.widths.most = cell.widths.most;
  }
  column.widths.least = std::max(column.widths.least, cell.widths.least);
  column.widths.most = std::max(column.widths.most, column.widths.least);
  column.share = std::max(column.share, cell.share);
  column.is_constrained = column.is_constrained || cell.is_constrained;
}

// Widens the columns under a cell that spans them until they hold it.
void spread_over(std::span<Column> columns, const Column& cell, double spacing) {
  const std::vector<Column> before(columns.begin(), columns.end());
  const auto count = static_cast<double>(columns.size());
  const std::vector<double> least =
      distribute_width(before, cell.widths.least - spacing * (count - 1));
  const std::vector<double> most =
      distribute_width(before, cell.widths.most - spacing * (count - 1));
  double unshared = cell.share;
  for (const Column& column : columns) {
    unshared -= column.share;
  }
  for (std::size_t index = 0; index < columns.size(); ++index) {
    IntrinsicSizes& widths = columns[index].widths;
    widths.least = std::max(widths.least, least[index]);
    widths.most = std::max({widths.most, widths.least, most[index]});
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
        return column.share > 0 || column.is_constrained ? 0 : column.widths.most;
      },
      [](const Column& column) { return column.share > 0 || column.is_constrained ? 0.0 : 1.0; },
      [](const Column& column) { return column.share > 0 ? 0 : column.widths.most; },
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
  const style::LengthPair& spacing = table.style().border_spacing();
  return table.collapses_borders || table.area.columns == 0
             ? Size{}
             : Size{resolve(spacing.x, 0), resolve(spacing.y, 0)};
}

std::vector<Column> measure_columns(Context& context, const CssBox& table) {
  const bool is_fixed =
      table.style().table_layout() == style::TableLayout::fixed && table.style().width();
  const TableMethod method = is_fixed ? TableMethod::fixed : TableMethod::automatic;
  std::vector<Column> columns(table.area.columns);
  std::size_t next = 0;
  for (const CssBox* child : table.children) {
    for (std::size_t count = 0;
         child->kind == BoxKind::column && count < child->area.columns && next < columns.size();
         ++count) {
      columns[next++] = measure_cell(context, *child, method);
    }
  }
  std::vector<CssBox*> cells = cells_of(table);
  std::erase_if(cells, [&](const CssBox* cell) { return is_fixed && cell->area.row > 0; });
  std::ranges::stable_sort(cells, {}, [](const CssBox* cell) { return cell->area.columns; });
  for (const CssBox* cell : cells) {
    const Column measured = measure_cell(context, *cell, method);
    if (cell->area.columns == 1) {
      merge_into(columns[cell->area.column], measured);
    } else {
      spread_over(std::span(columns).subspan(cell->area.column, cell->area.columns), measured,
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
    total = {total.least + column.widths.least, total.most + column.widths.most};
    unshared -= column.share;
    if (column.share > 0) {
      for_shares = std::max(for_shares, column.widths.most / std::max(column.share, least_share));
    } else {
      others += column.widths.most;
    }
  }
  return {total.least,
          std::max({total.most, for_shares, others / std::max(unshared, least_share)})};
}

std::vector<double> distribute_width(const std::vector<Column>& columns, double room) {
  // Section 3.9.3.1: four guesses, each as wide as the last or wider.
  std::array<std::vector<double>, 4> guesses;
  for (const Column& column : columns) {
    const IntrinsicSizes& own = column.widths;
    const double shared = std::max(own.least, column.share * room);
    guesses[0].push_back(own.least);
    guesses[1].push_back(shared);
    guesses[2].push_back(column.share == 0 && column.is_constrained ? own.most : shared);
    guesses[3].push_back(column.share == 0 ? own.most : shared);
  }
  std::vector<double> widths = guesses.front();
  for (const std::vector<double>& guess : guesses) {
    const double from = sum_of(widths);
    const double to = sum_of(guess);
    if (to >= room) {
      const double progress = to > from ? std::max(0.0, room - from) / (to - from) : 0;
      for (std::size_t index = 0; index < widths.size(); ++index) {
        widths[index] += (guess[index] - widths[index]) * progress;
      }
      return widths;
    }
    widths = guess;
  }
  add_excess(widths, columns, room - sum_of(widths));
  return widths;
}

}  // namespace panto::layout::html

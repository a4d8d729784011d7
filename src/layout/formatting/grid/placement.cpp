// This file speaks as the specification does, of a flow along rows. For a flow along columns, the
// two directions are exchanged on the way in and on the way out.
#include "layout/formatting/grid/placement.hpp"

#include <algorithm>
#include <cstddef>
#include <map>
#include <utility>

namespace panto::layout {
namespace {

using ItemPosition = ByDirection<GridPosition>;

// Automatic placement starts no item further out (section 5.4). Far less than this exhausts the
// default budget.
constexpr int last_automatic_line = 10'000'000;

LineRange range_from(int start, const GridPosition& position) {
  return {start, start + position.span};
}

LineRange covering(LineRange one, LineRange other) {
  return {std::min(one.start, other.start), std::max(one.end, other.end)};
}

// The cells that items cover: for each row, its runs of columns in order, none touching another.
class OccupiedCells {
 public:
  OccupiedCells(int first_row, Budget& budget, Position where)
      : first_row_(first_row), budget_(budget), where_(where) {}

  void add(const GridArea& area) {
    const auto rows = static_cast<std::size_t>(area.rows.end - first_row_);
    budget_.count_instances(area.rows.span() + rows - std::min(rows, runs_.size()), where_);
    runs_.resize(std::max(rows, runs_.size()));
    for (int row = area.rows.start; row < area.rows.end; ++row) {
      std::vector<LineRange>& runs = runs_[row - first_row_];
      const auto first = std::ranges::lower_bound(runs, area.columns.start, {}, &LineRange::end);
      const auto last = std::ranges::upper_bound(runs, area.columns.end, {}, &LineRange::start);
      const LineRange merged =
          first == last ? area.columns : covering(area.columns, {first->start, last[-1].end});
      runs.insert(runs.erase(first, last), merged);
    }
  }

  /// The area's own first column if it is free, or else the end of something in its way.
  int next_candidate(const GridArea& area) const {
    const int end = std::min(area.rows.end, first_row_ + static_cast<int>(runs_.size()));
    for (int row = area.rows.start; row < end; ++row) {
      budget_.count_instances(1, where_);
      const std::vector<LineRange>& runs = runs_[row - first_row_];
      const auto run = std::ranges::upper_bound(runs, area.columns.start, {}, &LineRange::end);
      if (run != runs.end() && run->start < area.columns.end) {
        return run->end;
      }
    }
    return area.columns.start;
  }

  /// The first column from the area's own at which it is free.
  int first_free_column(GridArea area) const {
    for (int next = next_candidate(area); next != area.columns.start; next = next_candidate(area)) {
      area.columns = {next, next + area.columns.span()};
    }
    return area.columns.start;
  }

 private:
  int first_row_;
  Budget& budget_;
  Position where_;
  std::vector<std::vector<LineRange>> runs_;
};

GridArea definite_extent(std::span<const ItemPosition> items, ByDirection<int> explicit_tracks) {
  GridArea extent{{0, explicit_tracks.columns}, {0, explicit_tracks.rows}};
  const auto include = [](LineRange& lines, const GridPosition& position) {
    lines = position.start ? covering(lines, range_from(*position.start, position)) : lines;
  };
  for (const ItemPosition& item : items) {
    include(extent.columns, item.columns);
    include(extent.rows, item.rows);
  }
  return extent;
}

class AutoPlacement {
 public:
  AutoPlacement(std::span<const ItemPosition> items, ByDirection<int> explicit_tracks,
                bool is_dense, Budget& budget, Position where)
      : items_(items),
        is_dense_(is_dense),
        result_{definite_extent(items, explicit_tracks), std::vector<GridArea>(items.size())},
        occupied_(result_.extent.rows.start, budget, where) {}

  GridPlacement run() {
    place_definite_items();
    place_items_locked_to_rows();
    // Step 3.
    LineRange& columns = result_.extent.columns;
    for (const ItemPosition& item : items_) {
      columns = covering(columns, range_from(columns.start, item.columns));
    }
    place_remaining_items();
    return std::move(result_);
  }

 private:
  using Cursor = ByDirection<int>;

  void place(std::size_t index, Cursor corner) {
    const GridArea area{
        range_from(std::min(corner.columns, last_automatic_line), items_[index].columns),
        range_from(std::min(corner.rows, last_automatic_line), items_[index].rows)};
    result_.areas[index] = area;
    result_.extent = {covering(result_.extent.columns, area.columns),
                      covering(result_.extent.rows, area.rows)};
    occupied_.add(area);
  }

  static GridArea area_at(Cursor corner, const ItemPosition& item) {
    return {range_from(corner.columns, item.columns), range_from(corner.rows, item.rows)};
  }

  // Cells are only ever filled, so a dense search goes on from where the last for the same
  // positions ended, and not from the start.
  Cursor& dense_cursor(const ItemPosition& item) {
    const Cursor start{result_.extent.columns.start, result_.extent.rows.start};
    return dense_cursors_.try_emplace({item.columns, item.rows}, start).first->second;
  }

  // Step 1.
  void place_definite_items() {
    for (std::size_t index = 0; index < items_.size(); ++index) {
      const ItemPosition& item = items_[index];
      if (item.columns.start && item.rows.start) {
        place(index, {*item.columns.start, *item.rows.start});
      }
    }
  }

  // Step 2.
  void place_items_locked_to_rows() {
    std::map<int, int> columns_by_row;
    for (std::size_t index = 0; index < items_.size(); ++index) {
      const ItemPosition& item = items_[index];
      if (item.columns.start || !item.rows.start) {
        continue;
      }
      const int row = *item.rows.start;
      int& column =
          is_dense_ ? dense_cursor(item).columns
                    : columns_by_row.try_emplace(row, result_.extent.columns.start).first->second;
      place(index, {occupied_.first_free_column(area_at({column, row}, item)), row});
      column = result_.areas[index].columns.end;
    }
  }

  // Step 4.
  void place_remaining_items() {
    Cursor sparse_cursor{result_.extent.columns.start, result_.extent.rows.start};
    for (std::size_t index = 0; index < items_.size(); ++index) {
      const ItemPosition& item = items_[index];
      if (!item.rows.start) {
        Cursor& cursor = is_dense_ ? dense_cursor(item) : sparse_cursor;
        cursor = item.columns.start ? free_row_from(cursor, item) : free_cell_from(cursor, item);
        place(index, cursor);
      }
    }
  }

  Cursor free_row_from(Cursor cursor, const ItemPosition& item) const {
    cursor = {*item.columns.start, cursor.rows + (*item.columns.start < cursor.columns ? 1 : 0)};
    while (occupied_.next_candidate(area_at(cursor, item)) != cursor.columns) {
      ++cursor.rows;
    }
    return cursor;
  }

  Cursor free_cell_from(Cursor cursor, const ItemPosition& item) const {
    const LineRange columns = result_.extent.columns;
    for (;; cursor = {columns.start, cursor.rows + 1}) {
      cursor.columns = occupied_.first_free_column(area_at(cursor, item));
      if (cursor.columns + item.columns.span <= columns.end) {
        return cursor;
      }
    }
  }

  std::span<const ItemPosition> items_;
  bool is_dense_;
  GridPlacement result_;
  OccupiedCells occupied_;
  std::map<std::pair<GridPosition, GridPosition>, Cursor> dense_cursors_;
};

template <class T>
void exchange_directions(ByDirection<T>& pair) {
  std::swap(pair.columns, pair.rows);
}

}  // namespace

GridPlacement place_grid_items(std::span<const ByDirection<GridPosition>> items,
                               ByDirection<int> explicit_tracks, style::GridAutoFlow flow,
                               Budget& budget, Position where) {
  if (!flow.is_column) {
    return AutoPlacement(items, explicit_tracks, flow.is_dense, budget, where).run();
  }
  std::vector<ItemPosition> exchanged(items.begin(), items.end());
  std::ranges::for_each(exchanged, exchange_directions<GridPosition>);
  exchange_directions(explicit_tracks);
  GridPlacement placement =
      AutoPlacement(exchanged, explicit_tracks, flow.is_dense, budget, where).run();
  exchange_directions(placement.extent);
  std::ranges::for_each(placement.areas, exchange_directions<LineRange>);
  return placement;
}

}  // namespace panto::layout

// `grid-template-areas` (CSS Grid Layout Level 1, section 7.3).
#include <algorithm>
#include <cstddef>
#include <string_view>
#include <unordered_map>
#include <utility>

#include "base/strings.hpp"
#include "style/properties/grid.hpp"

namespace panto::style {
namespace {

bool is_in_cell_name(char c) {
  return is_letter(c) || is_digit(c) || c == '-' || c == '_' ||
         static_cast<unsigned char>(c) >= 0x80;
}

// A null cell has an empty name. A row with anything but names and dots in it has no cells.
std::vector<std::string_view> cells_of_row(std::string_view row) {
  std::vector<std::string_view> cells;
  for (row = trim(row); !row.empty(); row = trim(row)) {
    const bool is_null = row.front() == '.';
    const auto end = std::ranges::find_if_not(
        row, [is_null](char c) { return is_null ? c == '.' : is_in_cell_name(c); });
    const auto length = static_cast<std::size_t>(end - row.begin());
    if (length == 0) {
      return {};
    }
    cells.push_back(row.substr(0, is_null ? 0 : length));
    row.remove_prefix(length);
  }
  return cells;
}

class AreaCollector {
 public:
  /// False if a name's cells cannot make a rectangle.
  bool add_row(const std::vector<std::string_view>& cells) {
    result_.columns = static_cast<int>(cells.size());
    for (LineRange run{0, 0}; run.end < result_.columns; run.start = run.end) {
      const std::string_view name = cells[run.start];
      while (run.end < result_.columns && cells[run.end] == name) {
        ++run.end;
      }
      if (!name.empty() && !add_run(name, run)) {
        return false;
      }
    }
    ++result_.rows;
    return true;
  }

  TemplateAreas take() { return std::move(result_); }

 private:
  bool add_run(std::string_view name, LineRange columns) {
    const int row = result_.rows;
    const std::size_t index = indices_.emplace(name, result_.areas.size()).first->second;
    if (index == result_.areas.size()) {
      result_.areas.push_back({std::string(name), {row, row}, columns});
    }
    NamedArea& area = result_.areas[index];
    return std::exchange(area.rows.end, row + 1) == row && area.columns == columns;
  }

  TemplateAreas result_;
  std::unordered_map<std::string_view, std::size_t> indices_;
};

}  // namespace

std::optional<TemplateAreas> areas_from_rows(const std::vector<std::string>& rows) {
  const std::size_t columns = rows.empty() ? 0 : cells_of_row(rows.front()).size();
  if (columns == 0 || std::max(columns, rows.size()) > std::size_t{most_grid_tracks}) {
    return std::nullopt;
  }
  AreaCollector collector;
  for (const std::string& row : rows) {
    const std::vector<std::string_view> cells = cells_of_row(row);
    if (cells.size() != columns || !collector.add_row(cells)) {
      return std::nullopt;
    }
  }
  return collector.take();
}

std::optional<TemplateAreas> take_template_areas(Reader& in) {
  return css::attempt(in, [](Reader& ahead) -> std::optional<TemplateAreas> {
    const auto rows = css::take_none_or_space_list<css::take_string>(ahead);
    if (!rows) {
      return std::nullopt;
    }
    return rows->empty() ? TemplateAreas() : areas_from_rows(*rows);
  });
}

std::string serialize(const TemplateAreas& areas) {
  std::vector cells(areas.rows, std::vector<std::string_view>(areas.columns, "."));
  for (const NamedArea& area : areas.areas) {
    for (int row = area.rows.start; row < area.rows.end; ++row) {
      std::fill_n(cells[row].begin() + area.columns.start, area.columns.span(), area.name);
    }
  }
  std::string text;
  for (const std::vector<std::string_view>& row : cells) {
    text += text.empty() ? "\"" : " \"";
    for (const std::string_view cell : row) {
      text += concat(cell, " ");
    }
    text.back() = '"';
  }
  return text.empty() ? "none" : text;
}

}  // namespace panto::style

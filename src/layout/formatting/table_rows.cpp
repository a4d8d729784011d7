#include "layout/formatting/table_rows.hpp"

#include <algorithm>

namespace panto::layout {
namespace {

template <class Part>
double height_of_bands(std::span<Part> bands, double spacing) {
  double height = bands.empty() ? 0 : -spacing;
  for (const TableBand& band : bands) {
    height += band.height + spacing;
  }
  return height;
}

// Brings percentages of `reference` as near as `excess` allows, and gives what is left of that.
template <class Part>
double grow_to_shares(std::span<Part> bands, double reference, double excess) {
  const auto lack_of = [&](const TableBand& band) {
    return std::max(0.0, band.share * reference - band.height);
  };
  double lack = 0;
  for (const TableBand& band : bands) {
    lack += lack_of(band);
  }
  if (lack <= 0) {
    return excess;
  }
  const double given = std::min(lack, excess);
  for (TableBand& band : bands) {
    band.height += lack_of(band) * given / lack;
  }
  return excess - given;
}

// Those that `takes` accepts grow in proportion to their heights, or else evenly. Says whether
// there were any.
template <class Part, class Predicate>
bool grow_in_proportion(std::span<Part> bands, double excess, const Predicate& takes) {
  std::vector<TableBand*> takers;
  double total = 0;
  for (Part& band : bands) {
    if (takes(band)) {
      takers.push_back(&band);
      total += band.height;
    }
  }
  for (TableBand* band : takers) {
    band->height +=
        total > 0 ? excess * band->height / total : excess / static_cast<double>(takers.size());
  }
  return !takers.empty();
}

bool has_no_given_height(const TableBand& band) {
  return !band.is_constrained && band.share == 0;
}

bool has_height(const TableBand& band) {
  return band.height > 0;
}

}  // namespace

void heighten_for_cell(std::span<Row> rows, double wanted, double spacing) {
  const double excess = wanted - height_of_bands(rows, spacing);
  if (excess <= 0) {
    return;
  }
  const std::span<Row> later = rows.subspan(1);
  if (const auto count = std::ranges::count_if(later, &Row::starts_span); count > 0) {
    for (Row& row : later) {
      row.height += row.starts_span ? excess / static_cast<double>(count) : 0;
    }
    return;
  }
  const auto is_flexible = [](const Row& row) { return !row.is_constrained && has_height(row); };
  if (!grow_in_proportion(rows, excess, is_flexible) &&
      !grow_in_proportion(rows, excess, has_height)) {
    rows.back().height += excess;
  }
}

void heighten_group(RowGroup& group, double wanted, double spacing) {
  const std::span<Row> rows = group.rows;
  const double height = height_of_bands(rows, spacing);
  group.height = std::max(height, wanted);
  if (wanted <= height) {
    return;
  }
  const double excess = grow_to_shares(rows, wanted, wanted - height);
  if (!grow_in_proportion(rows, excess, has_no_given_height)) {
    grow_in_proportion(rows, excess, [](const Row&) { return true; });
  }
}

void heighten_groups(std::span<RowGroup> groups, double wanted, double spacing) {
  const double height = height_of_bands(groups, 0);
  if (wanted <= height) {
    return;
  }
  const double excess = grow_to_shares(groups, wanted, wanted - height);
  const bool has_body = std::ranges::any_of(groups, &RowGroup::is_body);
  const auto grow = [&](bool (*takes)(const TableBand&)) {
    return grow_in_proportion(groups, excess, [&](const RowGroup& group) {
      return group.is_body == has_body && takes(group);
    });
  };
  if (!grow(has_no_given_height) &&
      !grow([](const TableBand& band) { return band.is_constrained; })) {
    grow([](const TableBand&) { return true; });
  }
  for (RowGroup& group : groups) {
    heighten_group(group, group.height, spacing);
  }
}

}  // namespace panto::layout

// What a subgrid takes from its parent (CSS Grid Layout Level 2, section 9).
#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

namespace panto::layout {

/// The lines of each name, in ascending order.
using NamedLines = std::map<std::string, std::vector<int>>;

/// The tracks that a subgrid spans along one axis, in the subgrid's own order and numbering.
struct InheritedTracks {
  int count = 1;
  NamedLines names;
  double gap = 0;
  /// Of each track, from the start of the subgrid's area. Empty until the parent has sized them.
  std::vector<double> starts;
  std::vector<double> ends;

  bool operator==(const InheritedTracks&) const = default;
};

/// Null for an axis in which a grid has tracks of its own.
struct Subgrid {
  std::shared_ptr<const InheritedTracks> columns;
  std::shared_ptr<const InheritedTracks> rows;

  bool operator==(const Subgrid& other) const {
    const auto are_equal = [](const auto& one, const auto& another) {
      return one == another || (one && another && *one == *another);
    };
    return are_equal(columns, other.columns) && are_equal(rows, other.rows);
  }
};

}  // namespace panto::layout

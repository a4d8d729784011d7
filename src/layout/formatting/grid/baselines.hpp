// Baseline alignment of grid items (CSS Grid Layout Level 1, sections 10.4 and 11.5, step 1).
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <utility>

#include "layout/formatting/alignment.hpp"
#include "layout/formatting/grid/explicit_grid.hpp"

namespace panto::layout {

/// Along one axis. An item shares its first baseline in its first track, or its last in its last.
class BaselineGroups {
 public:
  explicit BaselineGroups(AlignmentAxis axis) : runs_backwards_(axis.runs_backwards()) {}

  /// `item` is any number that tells it from the others.
  void add(std::size_t item, style::Align kind, LineRange tracks, const BaselineExtent& extent);
  void clear();

  /// Which baseline the item is aligned by, if any.
  std::optional<style::Align> kind_of(std::size_t item) const;
  /// How far the item moves right or down from its fallback alignment, so as to meet the others.
  /// It needs that much more room.
  double shift(std::size_t item) const;

 private:
  using Group = std::pair<style::Align, int>;
  struct Member {
    Group group;
    BaselineExtent extent;
  };

  bool runs_backwards_;
  std::map<std::size_t, Member> members_;
  std::map<Group, BaselineExtent> groups_;
};

}  // namespace panto::layout

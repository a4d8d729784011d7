// The tracks of a container's implicit grid along one axis, from their definition to their offsets.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "layout/formatting/grid/subgrid.hpp"

namespace panto::layout {

/// Line ranges are indices into these tracks, unless said otherwise.
class GridTracks {
 public:
  /// `space` is that of the container, and `inside` what is known of its content box.
  GridTracks(const CssBox& container, GridDirection direction, const ConstraintSpace& space,
             const GridSpace& inside, Budget& budget);

  GridDirection direction() const { return direction_; }
  /// Whether they are the parent's, and so not for this grid to size.
  bool are_inherited() const { return inherited_ != nullptr; }
  const ExplicitGrid& explicit_grid() const { return lines_.grid; }
  const TrackOffsets& offsets() const { return lines_.offsets; }
  GridLines::Axis take_lines() { return std::move(lines_); }

  /// In the explicit grid. A subgrid has no other lines.
  GridPosition position_of(const CssBox& item, bool is_subgrid) const;
  /// These two take lines of the explicit grid, and charge for the work of sizing.
  void set_extent(LineRange extent);
  LineRange add_item(LineRange lines);

  /// Works out percentages, and must come before all that follows.
  void resolve_against(std::optional<double> available);

  bool depend_on_content(LineRange lines) const;
  /// Whether their sizes can change once the container's is known.
  bool depend_on_available_space() const;
  /// What the tracks will come to, as far as is known before they are sized.
  std::optional<double> estimated_size(LineRange lines) const;

  /// Sizes and aligns the tracks, and gives their total. Not for inherited ones.
  double size(std::vector<TrackContribution> items, bool is_min_content = false);
  void align_in(double room);

  /// For a subgrid among the items.
  std::shared_ptr<const InheritedTracks> hand_down(const SubgridSpan& span) const;
  /// What inherited tracks are asked for, given the contributions of this grid's items.
  std::vector<TrackContribution> hand_up(std::vector<TrackContribution> items) const;

 private:
  std::span<const TrackFunctions> functions(LineRange lines) const {
    return std::span(functions_).subspan(lines.start, lines.span());
  }
  style::Alignment alignment() const;

  const CssBox& container_;
  GridDirection direction_;
  Budget& budget_;
  std::shared_ptr<const InheritedTracks> inherited_;
  SubgridEdges edges_;
  GridLines::Axis lines_;
  std::vector<bool> is_empty_;
  std::optional<double> available_;
  double gap_ = 0;
  std::vector<TrackFunctions> functions_;
  std::vector<double> sizes_;
};

}  // namespace panto::layout

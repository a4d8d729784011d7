// The tracks of a container's implicit grid along one axis, from their definition to their offsets.
#pragma once

#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "layout/formatting/grid/lines.hpp"

namespace panto::layout {

/// Line ranges are indices into these tracks, unless said otherwise.
class GridTracks {
 public:
  GridTracks(const CssBox& container, GridDirection direction, const GridSpace& space,
             Budget& budget);

  const ExplicitGrid& explicit_grid() const { return lines_.grid; }
  const TrackOffsets& offsets() const { return lines_.offsets; }
  GridLines::Axis take_lines() { return std::move(lines_); }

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

  /// Sizes and aligns the tracks, and gives their total.
  double size(std::vector<TrackContribution> items, bool is_min_content = false);
  void align_in(double room);

 private:
  std::span<const TrackFunctions> functions(LineRange lines) const {
    return std::span(functions_).subspan(lines.start, lines.span());
  }
  style::Alignment alignment() const;

  const CssBox& container_;
  GridDirection direction_;
  Budget& budget_;
  GridLines::Axis lines_;
  std::vector<bool> is_empty_;
  std::optional<double> available_;
  double gap_ = 0;
  std::vector<TrackFunctions> functions_;
  std::vector<double> sizes_;
};

}  // namespace panto::layout

// Where a grid's tracks end up (CSS Grid Layout Level 1, section 10.5), and the areas that they
// give to absolutely positioned boxes (section 9).
#pragma once

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "layout/formatting/alignment.hpp"
#include "layout/formatting/fragment.hpp"
#include "layout/formatting/grid/placement.hpp"
#include "layout/formatting/grid/track_sizing.hpp"

namespace panto::layout {

/// Distances are from the start of the container's content box.
class TrackOffsets {
 public:
  TrackOffsets() = default;
  TrackOffsets(std::vector<double> starts, std::vector<double> ends)
      : starts_(std::move(starts)), ends_(std::move(ends)) {}
  /// `spacing` adds to the gutters.
  TrackOffsets(std::span<const TrackFunctions> functions, std::span<const double> sizes, double gap,
               Spacing spacing);

  bool is_empty() const { return starts_.empty(); }
  int track_count() const { return static_cast<int>(starts_.size()) - 1; }
  /// The two sides of a line's gutter: where an area that starts there does, and one that ends.
  double start(int line) const { return starts_[line]; }
  double end(int line) const { return ends_[line]; }
  double size(LineRange lines) const { return std::max(0.0, end(lines.end) - start(lines.start)); }

 private:
  std::vector<double> starts_;
  std::vector<double> ends_;
};

struct GridLines {
  struct Axis {
    ExplicitGrid grid;
    /// The number in the explicit grid of the first line of `offsets`.
    int first_line = 0;
    TrackOffsets offsets;
  };

  Axis columns;
  Axis rows;
};

/// The containing block that a fragment with `grid_lines` gives to an absolutely positioned box,
/// from the corner of its border box.
Box absolute_grid_area(const BoxFragment& grid, const CssBox& box);

}  // namespace panto::layout

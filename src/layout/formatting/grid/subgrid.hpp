// Between a grid's tracks and those of a subgrid in it (CSS Grid Layout Level 2, section 9).
#pragma once

#include <memory>
#include <vector>

#include "layout/formatting/grid/lines.hpp"
#include "layout/formatting/layout_state.hpp"

namespace panto::layout {

/// Whether a grid item takes its tracks in this direction from its container.
bool is_subgridded(const LayoutState& state, const CssBox& item, GridDirection direction);

/// The tracks of its parent that a subgrid covers.
struct SubgridSpan {
  /// Indices into the parent's tracks.
  LineRange tracks;
  /// Whether the subgrid counts them from the other end.
  bool is_reversed = false;

  LineRange to_parent(LineRange own) const;
};

std::shared_ptr<const InheritedTracks> inherit_tracks(const GridLines::Axis& parent, double gap,
                                                      const SubgridSpan& span, Budget& budget,
                                                      Position where);

/// The room that a subgrid takes from the inherited tracks along one axis.
struct SubgridEdges {
  /// Its margin, border and padding at each end.
  double start = 0;
  double end = 0;
  /// Half of what its gutters are wider than its parent's.
  double gutter = 0;
};

/// From the start of the subgrid's content box.
TrackOffsets subgrid_offsets(const InheritedTracks& tracks, const SubgridEdges& edges);

/// What a subgrid's items ask of the inherited tracks, once its edges count as margins of theirs.
std::vector<TrackContribution> with_subgrid_edges(std::vector<TrackContribution> items,
                                                  int track_count, const SubgridEdges& edges);

}  // namespace panto::layout

#include "layout/formatting/grid/subgrid.hpp"

#include <algorithm>
#include <utility>

namespace panto::layout {

bool is_subgridded(const LayoutState& state, const CssBox& item, GridDirection direction) {
  return item.kind == BoxKind::grid && template_of(item, direction).is_subgrid &&
         !state.turned_boxes().changes_frame(item);
}

LineRange SubgridSpan::to_parent(LineRange own) const {
  return is_reversed ? LineRange{tracks.end - own.end, tracks.end - own.start}
                     : LineRange{tracks.start + own.start, tracks.start + own.end};
}

std::shared_ptr<const InheritedTracks> inherit_tracks(const GridLines::Axis& parent, double gap,
                                                      const SubgridSpan& span, Budget& budget,
                                                      Position where) {
  const LineRange tracks = span.tracks;
  InheritedTracks inherited{
      tracks.span(),
      parent.grid.names_within({tracks.start + parent.first_line, tracks.end + parent.first_line},
                               budget, where),
      gap};
  if (span.is_reversed) {
    for (auto& [name, lines] : inherited.names) {
      std::ranges::reverse(lines);
      std::ranges::transform(lines, lines.begin(), [&](int line) { return tracks.span() - line; });
    }
  }
  const TrackOffsets& offsets = parent.offsets;
  for (int index = 0; index < tracks.span() && !offsets.is_empty(); ++index) {
    const LineRange track = span.to_parent({index, index + 1});
    inherited.starts.push_back(span.is_reversed
                                   ? offsets.end(tracks.end) - offsets.end(track.end)
                                   : offsets.start(track.start) - offsets.start(tracks.start));
    inherited.ends.push_back(inherited.starts.back() + offsets.size(track));
  }
  return std::make_shared<const InheritedTracks>(std::move(inherited));
}

TrackOffsets subgrid_offsets(const InheritedTracks& tracks, const SubgridEdges& edges) {
  const double size = std::max(0.0, tracks.ends.back() - edges.start - edges.end);
  std::vector<double> starts{0};
  std::vector<double> ends{0};
  for (int line = 1; line < tracks.count; ++line) {
    starts.push_back(tracks.starts[line] + edges.gutter - edges.start);
    ends.push_back(tracks.ends[line - 1] - edges.gutter - edges.start);
  }
  starts.push_back(size);
  ends.push_back(size);
  return {std::move(starts), std::move(ends)};
}

std::vector<TrackContribution> with_subgrid_edges(std::vector<TrackContribution> items,
                                                  int track_count, const SubgridEdges& edges) {
  for (TrackContribution& item : items) {
    item.enlarge((item.tracks.start == 0 ? edges.start : edges.gutter) +
                 (item.tracks.end == track_count ? edges.end : edges.gutter));
  }
  // The edges need their room even where no item touches them.
  const double other_edge = track_count == 1 ? edges.end : 0;
  for (const auto& [track, size] :
       {std::pair(0, edges.start + other_edge), std::pair(track_count - 1, edges.end)}) {
    if (size > 0) {
      items.push_back({{track, track + 1}, size, size, size});
    }
  }
  return items;
}

}  // namespace panto::layout

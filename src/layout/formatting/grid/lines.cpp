#include "layout/formatting/grid/lines.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

namespace panto::layout {
namespace {

// An edge that is `auto`, or a line that the grid lacks, is that of the padding box.
std::pair<double, double> absolute_edges(const GridLines::Axis& axis, const CssBox& box,
                                         double padding_start, double padding_end) {
  const GridPosition position = axis.grid.position_of(box);
  const int first = position.start.value_or(0) - axis.first_line;
  const int last = first + position.span;
  const auto exists = [&](int line) { return line >= 0 && line <= axis.offsets.track_count(); };
  const double start =
      axis.grid.sets_start(box) && exists(first) ? axis.offsets.start(first) : padding_start;
  const double end = axis.grid.sets_end(box) && exists(last) ? axis.offsets.end(last) : padding_end;
  return {start, std::max(start, end)};
}

}  // namespace

TrackOffsets::TrackOffsets(std::span<const TrackFunctions> functions, std::span<const double> sizes,
                           double gap, Spacing spacing)
    : ends_{spacing.before} {
  auto tracks_to_come = std::ranges::count(functions, false, &TrackFunctions::is_collapsed);
  double position = spacing.before;
  for (std::size_t track = 0; track < sizes.size(); ++track) {
    starts_.push_back(position);
    if (functions[track].is_collapsed) {
      ends_.push_back(ends_.back());
      continue;
    }
    ends_.push_back(position + sizes[track]);
    position = ends_.back() + (--tracks_to_come > 0 ? gap + spacing.between : 0);
  }
  starts_.push_back(position);
}

Box absolute_grid_area(const BoxFragment& grid, const CssBox& box) {
  const Box content = inset(grid.border_box({}), grid.border_padding());
  const Edges& padding = grid.padding;
  const auto [top, bottom] =
      absolute_edges(grid.grid_lines->rows, box, -padding.top, content.height() + padding.bottom);
  const bool is_rtl = grid.box->is_rtl();
  const auto [start, end] =
      absolute_edges(grid.grid_lines->columns, box, is_rtl ? -padding.right : -padding.left,
                     content.width() + (is_rtl ? padding.left : padding.right));
  return Box::from_size(is_rtl ? content.right - end : content.left + start, content.top + top,
                        end - start, bottom - top);
}

}  // namespace panto::layout

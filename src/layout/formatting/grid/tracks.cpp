#include "layout/formatting/grid/tracks.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <variant>

#include "layout/formatting/items.hpp"

namespace panto::layout {
namespace {

// A track takes as much memory as this many SVG elements.
constexpr std::uint64_t instances_per_track = 4;

bool is_share_of_container(const style::TrackBreadth& breadth) {
  const auto* length = std::get_if<style::Length>(&breadth);
  return length != nullptr ? length->has_percentage()
                           : std::holds_alternative<style::FlexFactor>(breadth);
}

// Section 5.4: what lies wholly outside is moved into the outermost track.
LineRange clamped_to_tracks(LineRange lines, int track_count) {
  return {std::clamp(lines.start, 0, track_count - 1), std::clamp(lines.end, 1, track_count)};
}

SubgridEdges outer_edges(const CssBox& container, GridDirection direction, double container_width) {
  const Edges edges =
      container.margins(container_width) + container.border_padding(container_width);
  if (direction == GridDirection::rows) {
    return {edges.top, edges.bottom};
  }
  return container.is_rtl() ? SubgridEdges{edges.right, edges.left}
                            : SubgridEdges{edges.left, edges.right};
}

}  // namespace

GridTracks::GridTracks(const CssBox& container, GridDirection direction,
                       const ConstraintSpace& space, const GridSpace& inside, Budget& budget)
    : container_(container),
      direction_(direction),
      budget_(budget),
      inherited_(direction == GridDirection::columns ? space.subgrid.columns : space.subgrid.rows),
      edges_(outer_edges(container, direction, space.container.width)),
      lines_{inherited_ ? ExplicitGrid(container, direction, *inherited_, budget)
                        : ExplicitGrid(container, direction, inside, budget)} {}

GridPosition GridTracks::position_of(const CssBox& item, bool is_subgrid) const {
  const style::TrackList& list = template_of(item, direction_);
  budget_.count_instances(is_subgrid ? list.groups.size() : 0, item.position());
  const int named_tracks = is_subgrid ? named_line_count(list) - 1 : 1;
  const GridPosition position = lines_.grid.position_of(item, std::max(named_tracks, 1));
  if (!inherited_) {
    return position;
  }
  if (!position.start) {
    return {std::nullopt, std::min(position.span, inherited_->count)};
  }
  const LineRange lines =
      clamped_to_tracks({*position.start, *position.start + position.span}, inherited_->count);
  return {lines.start, lines.span()};
}

void GridTracks::set_extent(LineRange extent) {
  extent = inherited_ ? LineRange{0, inherited_->count} : extent;
  budget_.count_instances(extent.span() * instances_per_track, container_.position());
  lines_.first_line = extent.start;
  is_empty_.assign(extent.span(), true);
}

LineRange GridTracks::add_item(LineRange lines) {
  budget_.count_instances(lines.span(), container_.position());
  lines = clamped_to_tracks({lines.start - lines_.first_line, lines.end - lines_.first_line},
                            static_cast<int>(is_empty_.size()));
  std::fill_n(is_empty_.begin() + lines.start, lines.span(), false);
  return lines;
}

void GridTracks::resolve_against(std::optional<double> available) {
  available_ = available;
  const style::NormalOr<style::Length>& gap = gap_of(container_, direction_);
  gap_ = inherited_ && !gap ? inherited_->gap : used_gap(gap, available.value_or(0));
  if (inherited_) {
    edges_.gutter = (gap_ - inherited_->gap) / 2;
    functions_.assign(is_empty_.size(), resolve_track_size({}, available));
    lines_.offsets =
        inherited_->starts.empty() ? TrackOffsets() : subgrid_offsets(*inherited_, edges_);
    return;
  }
  functions_.clear();
  for (std::size_t index = 0; index < is_empty_.size(); ++index) {
    const int track = static_cast<int>(index) + lines_.first_line;
    functions_.push_back(is_empty_[index] && lines_.grid.collapses_if_empty(track)
                             ? TrackFunctions{.is_collapsed = true}
                             : resolve_track_size(lines_.grid.size_of(track), available));
  }
}

bool GridTracks::depend_on_content(LineRange lines) const {
  return !std::ranges::all_of(functions(lines), &TrackFunctions::is_fixed);
}

bool GridTracks::depend_on_available_space() const {
  for (std::size_t index = 0; index < is_empty_.size(); ++index) {
    const style::TrackSize& size = lines_.grid.size_of(static_cast<int>(index) + lines_.first_line);
    if (is_share_of_container(size.minimum) || is_share_of_container(size.maximum) ||
        (size.limit && size.limit->has_percentage())) {
      return true;
    }
  }
  return false;
}

// CSS Grid Layout Level 1, section 11.1, step 1.
std::optional<double> GridTracks::estimated_size(LineRange lines) const {
  if (inherited_ && !offsets().is_empty()) {
    return offsets().size(lines);
  }
  double size = -gap_;
  for (const TrackFunctions& track : functions(lines)) {
    if (track.maximum != TrackFunction::fixed) {
      return std::nullopt;
    }
    size += std::max(track.least, track.most) + gap_;
  }
  return size;
}

double GridTracks::size(std::vector<TrackContribution> items, bool is_min_content) {
  budget_.task().checkpoint();
  // Each of five steps sorts the tracks that an item spans.
  constexpr std::uint64_t spanning_steps = 5;
  for (const TrackContribution& item : items) {
    budget_.count_instances(spanning_steps * (item.tracks.span() - 1), container_.position());
  }
  sizes_ = size_tracks(functions_, std::move(items),
                       {available_, is_min_content, gap_, alignment().is_normal_or_stretch()});
  const double total = total_track_size(functions_, sizes_, gap_);
  align_in(available_.value_or(total));
  return total;
}

void GridTracks::align_in(double room) {
  const Spacing spacing =
      distribute(alignment(), room - total_track_size(functions_, sizes_, gap_),
                 std::ranges::count(functions_, false, &TrackFunctions::is_collapsed),
                 direction_ == GridDirection::columns ? inline_axis(container_) : block_axis);
  lines_.offsets = {functions_, sizes_, gap_, spacing};
}

std::shared_ptr<const InheritedTracks> GridTracks::hand_down(const SubgridSpan& span) const {
  return inherit_tracks(lines_, gap_, span, budget_, container_.position());
}

std::vector<TrackContribution> GridTracks::hand_up(std::vector<TrackContribution> items) const {
  return with_subgrid_edges(std::move(items), inherited_->count, edges_);
}

style::Alignment GridTracks::alignment() const {
  const style::ComputedStyle& style = container_.style();
  return direction_ == GridDirection::columns ? style.justify_content() : style.align_content();
}

}  // namespace panto::layout

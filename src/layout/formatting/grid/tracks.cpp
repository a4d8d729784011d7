#include "layout/formatting/grid/tracks.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <variant>

namespace panto::layout {
namespace {

// A track takes as much memory as this many SVG elements.
constexpr std::uint64_t instances_per_track = 4;

bool is_share_of_container(const style::TrackBreadth& breadth) {
  const auto* length = std::get_if<style::Length>(&breadth);
  return length != nullptr ? length->has_percentage()
                           : std::holds_alternative<style::FlexFactor>(breadth);
}

}  // namespace

GridTracks::GridTracks(const CssBox& container, GridDirection direction, const GridSpace& space,
                       Budget& budget)
    : container_(container),
      direction_(direction),
      budget_(budget),
      lines_{ExplicitGrid(container, direction, space, budget)} {}

void GridTracks::set_extent(LineRange extent) {
  budget_.count_instances(extent.span() * instances_per_track, container_.position());
  lines_.first_line = extent.start;
  is_empty_.assign(extent.span(), true);
}

LineRange GridTracks::add_item(LineRange lines) {
  budget_.count_instances(lines.span(), container_.position());
  lines = {lines.start - lines_.first_line, lines.end - lines_.first_line};
  std::fill_n(is_empty_.begin() + lines.start, lines.span(), false);
  return lines;
}

void GridTracks::resolve_against(std::optional<double> available) {
  available_ = available;
  gap_ = grid_gap(container_, direction_, {available});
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

style::Alignment GridTracks::alignment() const {
  const style::ComputedStyle& style = container_.style();
  return direction_ == GridDirection::columns ? style.justify_content() : style.align_content();
}

}  // namespace panto::layout

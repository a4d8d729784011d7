#include "layout/formatting/grid/track_sizing.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "layout/formatting/grid/extra_space.hpp"

namespace panto::layout {
namespace {

double total_gutter_size(std::span<const TrackFunctions> functions, double gap) {
  const auto count = std::ranges::count(functions, false, &TrackFunctions::is_collapsed);
  return count > 1 ? gap * static_cast<double>(count - 1) : 0;
}

class TrackSizingAlgorithm {
 public:
  // Section 11.4.
  TrackSizingAlgorithm(std::span<const TrackFunctions> functions,
                       std::vector<TrackContribution> items, const TrackConstraints& constraints)
      : constraints_(constraints),
        gutters_(total_gutter_size(functions, constraints.gap)),
        items_(std::move(items)) {
    tracks_.reserve(functions.size());
    for (const TrackFunctions& track : functions) {
      const bool is_limited = track.maximum == TrackFunction::fixed;
      tracks_.push_back(
          {track, track.least, is_limited ? std::max(track.least, track.most) : unlimited_growth});
    }
  }

  std::vector<double> run() {
    resolve_intrinsic_sizes();
    if (constraints_.available || !constraints_.is_min_content) {
      maximize_tracks();
      expand_flexible_tracks();
      stretch_auto_tracks();
    }
    std::vector<double> sizes(tracks_.size());
    std::ranges::transform(tracks_, sizes.begin(), &GridTrack::base_size);
    return sizes;
  }

 private:
  std::span<const GridTrack> spanned_by(const TrackContribution& item) const {
    return std::span(tracks_).subspan(item.tracks.start, item.tracks.span());
  }
  double gutters_within(const TrackContribution& item) const {
    return constraints_.gap * (item.tracks.span() - 1);
  }
  double free_space() const {
    double space = *constraints_.available - gutters_;
    for (const GridTrack& track : tracks_) {
      space -= track.base_size;
    }
    return space;
  }

  // Section 6.6.
  double minimum_contribution(const TrackContribution& item, bool crosses_flexible_track) const {
    bool spans_auto_minimum = false;
    double most = gutters_within(item);
    for (const GridTrack& track : spanned_by(item)) {
      spans_auto_minimum = spans_auto_minimum || track.minimum == TrackFunction::automatic;
      most += track.maximum == TrackFunction::fixed ? track.most : unlimited_growth;
    }
    const bool is_content_based = item.has_automatic_minimum && spans_auto_minimum &&
                                  (item.tracks.span() == 1 || !crosses_flexible_track);
    return is_content_based ? std::max(item.minimum, std::min(item.min_content, most))
                            : item.minimum;
  }

  // Section 11.5. Its step 2 is the same as step 3 for a span of one.
  void resolve_intrinsic_sizes() {
    std::vector<TrackContribution> inflexible;
    for (TrackContribution& item : items_) {
      const bool is_flexible = std::ranges::any_of(spanned_by(item), &GridTrack::is_flexible);
      item.minimum = minimum_contribution(item, is_flexible);
      (is_flexible ? flexible_items_ : inflexible).push_back(item);
    }
    const auto span_of = [](const TrackContribution& item) { return item.tracks.span(); };
    std::ranges::stable_sort(inflexible, {}, span_of);
    for (auto first = inflexible.begin(); first != inflexible.end();) {
      const auto last =
          std::ranges::upper_bound(first, inflexible.end(), span_of(*first), {}, span_of);
      accommodate_items(tracks_, constraints_.gap, {first, last}, false);
      first = last;
    }
    accommodate_items(tracks_, constraints_.gap, flexible_items_, true);
    for (GridTrack& track : tracks_) {
      track.growth_limit = track.finite_growth_limit();
    }
  }

  static void grow_base_sizes(std::span<TrackShare> shares, double space) {
    share_out(shares, space);
    for (const TrackShare& share : shares) {
      share.track->base_size += share.increase;
    }
  }

  // Section 11.6.
  void maximize_tracks() {
    std::vector<TrackShare> shares;
    for (GridTrack& track : tracks_) {
      if (track.growth_limit > track.base_size) {
        shares.push_back({&track, 1, track.growth_limit - track.base_size});
      }
    }
    grow_base_sizes(shares, constraints_.available ? free_space() : unlimited_growth);
  }

  // Section 11.7.1. Tracks become inflexible in the order of their base sizes for each fr, so one
  // pass in that order stands for the restarts.
  static double size_of_fr(std::span<const GridTrack> tracks, double space) {
    std::vector<const GridTrack*> flexible;
    double factors = 0;
    for (const GridTrack& track : tracks) {
      if (track.flex_factor > 0) {
        flexible.push_back(&track);
        factors += track.flex_factor;
      } else {
        space -= track.base_size;
      }
    }
    std::ranges::stable_sort(flexible, std::greater(), [](const GridTrack* track) {
      return track->base_size / track->flex_factor;
    });
    for (const GridTrack* track : flexible) {
      if (space / std::max(factors, 1.0) * track->flex_factor >= track->base_size) {
        break;
      }
      space -= track->base_size;
      factors -= track->flex_factor;
    }
    return space / std::max(factors, 1.0);
  }

  double flex_fraction() const {
    if (constraints_.available) {
      return size_of_fr(tracks_, *constraints_.available - gutters_);
    }
    double fraction = 0;
    for (const GridTrack& track : tracks_) {
      if (track.is_flexible()) {
        fraction = std::max(fraction, track.base_size / std::max(track.flex_factor, 1.0));
      }
    }
    for (const TrackContribution& item : flexible_items_) {
      fraction =
          std::max(fraction, size_of_fr(spanned_by(item), item.max_content - gutters_within(item)));
    }
    return fraction;
  }

  // Section 11.7.
  void expand_flexible_tracks() {
    const double fraction = flex_fraction();
    for (GridTrack& track : tracks_) {
      track.base_size =
          std::max(track.base_size, std::min(fraction * track.flex_factor, longest_length));
    }
  }

  // Section 11.8.
  void stretch_auto_tracks() {
    if (!constraints_.stretches || !constraints_.available) {
      return;
    }
    std::vector<TrackShare> shares;
    for (GridTrack& track : tracks_) {
      if (track.maximum == TrackFunction::automatic) {
        shares.push_back({&track});
      }
    }
    grow_base_sizes(shares, free_space());
  }

  TrackConstraints constraints_;
  double gutters_;
  std::vector<GridTrack> tracks_;
  std::vector<TrackContribution> items_;
  /// Those that cross a flexible track.
  std::vector<TrackContribution> flexible_items_;
};

}  // namespace

std::vector<double> size_tracks(std::span<const TrackFunctions> functions,
                                std::vector<TrackContribution> items,
                                const TrackConstraints& constraints) {
  return TrackSizingAlgorithm(functions, std::move(items), constraints).run();
}

double total_track_size(std::span<const TrackFunctions> functions, std::span<const double> sizes,
                        double gap) {
  return std::accumulate(sizes.begin(), sizes.end(), total_gutter_size(functions, gap));
}

}  // namespace panto::layout

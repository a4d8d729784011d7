#include "layout/formatting/grid/extra_space.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace panto::layout {
namespace {

// The steps of section 11.5's step 3, in order.
enum class Accommodation : std::uint8_t {
  intrinsic_minimums,
  content_based_minimums,
  max_content_minimums,
  intrinsic_maximums,
  max_content_maximums
};

// Section 11.5.1, for one of those steps and one group of items.
class ExtraSpaceDistribution {
 public:
  ExtraSpaceDistribution(std::span<GridTrack> tracks, double gap, Accommodation step,
                         bool is_for_flexible_tracks)
      : tracks_(tracks),
        gap_(gap),
        step_(step),
        affects_limits_(step >= Accommodation::intrinsic_maximums),
        is_for_flexible_tracks_(is_for_flexible_tracks) {}

  void run(std::span<const TrackContribution> items) {
    for (const TrackContribution& item : items) {
      plan_increases(item);
    }
    for (const TrackContribution& item : items) {
      for (GridTrack& track : spanned_by(item)) {
        apply_planned_increase(track);
        if (step_ == Accommodation::max_content_maximums) {
          track.is_infinitely_growable = false;
        }
      }
    }
  }

 private:
  std::span<GridTrack> spanned_by(const TrackContribution& item) const {
    return tracks_.subspan(item.tracks.start, item.tracks.span());
  }

  double contribution_of(const TrackContribution& item) const {
    if (step_ == Accommodation::intrinsic_minimums) {
      return item.minimum;
    }
    return step_ == Accommodation::max_content_minimums ||
                   step_ == Accommodation::max_content_maximums
               ? item.max_content
               : item.min_content;
  }

  bool affects(const GridTrack& track) const {
    if (is_for_flexible_tracks_ && !track.is_flexible()) {
      return false;
    }
    switch (step_) {
      case Accommodation::intrinsic_minimums:
        return track.has_intrinsic_minimum();
      case Accommodation::content_based_minimums:
        return track.has_intrinsic_minimum() && track.minimum != TrackFunction::automatic;
      case Accommodation::max_content_minimums:
        return track.minimum == TrackFunction::max_content;
      case Accommodation::intrinsic_maximums:
        return track.has_intrinsic_maximum();
      default:
        return track.has_max_content_maximum();
    }
  }

  double affected_size(const GridTrack& track) const {
    return affects_limits_ ? track.finite_growth_limit() : track.base_size;
  }

  // `fit-content()` limits no track below its items' min-content contributions.
  double fit_content_limit(const GridTrack& track) const {
    return step_ == Accommodation::max_content_maximums ? track.fit_content_limit
                                                        : unlimited_growth;
  }

  double limit_of(const GridTrack& track) const {
    if (!affects_limits_) {
      return std::min(track.growth_limit, track.fit_content_limit);
    }
    return std::min(track.is_infinitely_growable ? unlimited_growth : track.growth_limit,
                    fit_content_limit(track));
  }

  // Step 2.
  void plan_increases(const TrackContribution& item) {
    shares_.clear();
    double space = contribution_of(item) - gap_ * (item.tracks.span() - 1);
    for (GridTrack& track : spanned_by(item)) {
      space -= affected_size(track);
      if (affects(track)) {
        shares_.push_back({&track, 1, limit_of(track) - affected_size(track)});
      }
    }
    if (is_for_flexible_tracks_) {
      weigh_by_flex_factors();
    }
    if (space > 0) {
      share_beyond_limits(share_out(shares_, space));
    }
    for (const TrackShare& share : shares_) {
      share.track->planned_increase =
          std::max(share.track->planned_increase.value_or(0), share.increase);
    }
  }

  // What the factors lack of 1 is shared equally.
  void weigh_by_flex_factors() {
    double factors = 0;
    for (const TrackShare& share : shares_) {
      factors += share.track->flex_factor;
    }
    for (TrackShare& share : shares_) {
      share.weight = share.track->flex_factor +
                     std::max(0.0, 1 - factors) / static_cast<double>(shares_.size());
    }
    std::erase_if(shares_, [](const TrackShare& share) { return share.weight == 0; });
  }

  void share_beyond_limits(double space) {
    const auto is_preferred = [this](const TrackShare& share) {
      return step_ == Accommodation::max_content_minimums ? share.track->has_max_content_maximum()
                                                          : share.track->has_intrinsic_maximum();
    };
    const bool has_preferred = std::ranges::any_of(shares_, is_preferred);
    for (TrackShare& share : shares_) {
      const double reached = affected_size(*share.track) + share.increase;
      share.room =
          has_preferred && !is_preferred(share) ? 0 : fit_content_limit(*share.track) - reached;
    }
    share_out(shares_, space);
  }

  // Step 3.
  void apply_planned_increase(GridTrack& track) const {
    const std::optional<double> increase = std::exchange(track.planned_increase, std::nullopt);
    if (increase && affects_limits_) {
      track.is_infinitely_growable = std::isinf(track.growth_limit);
      track.growth_limit = track.finite_growth_limit() + *increase;
    } else if (increase) {
      track.base_size += *increase;
      track.growth_limit = std::max(track.growth_limit, track.base_size);
    }
  }

  std::span<GridTrack> tracks_;
  double gap_;
  Accommodation step_;
  bool affects_limits_;
  bool is_for_flexible_tracks_;
  std::vector<TrackShare> shares_;
};

}  // namespace

double share_out(std::span<TrackShare> shares, double space) {
  std::ranges::stable_sort(shares, {},
                           [](const TrackShare& share) { return share.room / share.weight; });
  double weights = 0;
  for (const TrackShare& share : shares) {
    weights += share.weight;
  }
  for (TrackShare& share : shares) {
    const double part = weights > share.weight ? space * share.weight / weights : space;
    const double taken = std::clamp(part, 0.0, std::max(0.0, share.room));
    share.increase += taken;
    space -= taken;
    weights -= share.weight;
  }
  return space;
}

void accommodate_items(std::span<GridTrack> tracks, double gap,
                       std::span<const TrackContribution> items, bool is_for_flexible_tracks) {
  using enum Accommodation;
  for (const Accommodation step : {intrinsic_minimums, content_based_minimums, max_content_minimums,
                                   intrinsic_maximums, max_content_maximums}) {
    ExtraSpaceDistribution(tracks, gap, step, is_for_flexible_tracks).run(items);
  }
}

}  // namespace panto::layout

#include "layout/formatting/grid/track_sizing.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <utility>
#include <variant>

namespace panto::layout {
namespace {

constexpr double unlimited_growth = std::numeric_limits<double>::infinity();

struct GridTrack : TrackFunctions {
  double base_size = 0;
  double growth_limit = unlimited_growth;
  bool is_infinitely_growable = false;
  /// Nothing while no item of the current group affects it.
  std::optional<double> planned_increase;

  bool has_intrinsic_minimum() const { return minimum != TrackFunction::fixed; }
  bool has_intrinsic_maximum() const { return maximum != TrackFunction::fixed && !is_flexible(); }
  bool has_max_content_maximum() const {
    return maximum == TrackFunction::max_content || maximum == TrackFunction::automatic;
  }
  double finite_growth_limit() const { return std::isinf(growth_limit) ? base_size : growth_limit; }
};

// One track's part in the sharing out of some space.
struct TrackShare {
  GridTrack* track = nullptr;
  double weight = 1;
  /// How much it can still take.
  double room = unlimited_growth;
  double increase = 0;
};

// Shares out by weight, freezing each track as it runs out of room. Gives what is left.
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
      accommodate({first, last}, false);
      first = last;
    }
    accommodate(flexible_items_, true);
    for (GridTrack& track : tracks_) {
      track.growth_limit = track.finite_growth_limit();
    }
  }

  void accommodate(std::span<const TrackContribution> items, bool is_for_flexible_tracks) {
    using enum Accommodation;
    for (const Accommodation step :
         {intrinsic_minimums, content_based_minimums, max_content_minimums, intrinsic_maximums,
          max_content_maximums}) {
      ExtraSpaceDistribution(tracks_, constraints_.gap, step, is_for_flexible_tracks).run(items);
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

// The function, and its length or its flex factor.
std::pair<TrackFunction, double> resolve_breadth(const style::TrackBreadth& breadth,
                                                 std::optional<double> reference) {
  if (const auto* flex = std::get_if<style::FlexFactor>(&breadth)) {
    return {TrackFunction::flexible, flex->factor};
  }
  if (const auto* length = std::get_if<style::Length>(&breadth)) {
    if (length->has_percentage() && !reference) {
      return {TrackFunction::automatic, 0};
    }
    return {TrackFunction::fixed, std::max(0.0, used_length(*length, reference.value_or(0)))};
  }
  switch (std::get<style::TrackKeyword>(breadth)) {
    case style::TrackKeyword::min_content:
      return {TrackFunction::min_content, 0};
    case style::TrackKeyword::max_content:
      return {TrackFunction::max_content, 0};
    default:
      return {TrackFunction::automatic, 0};
  }
}

}  // namespace

TrackFunctions resolve_track_size(const style::TrackSize& size, std::optional<double> reference) {
  const auto [minimum, least] = resolve_breadth(size.minimum, reference);
  const auto [maximum, most] = resolve_breadth(size.maximum, reference);
  TrackFunctions track{minimum, maximum, least};
  (track.is_flexible() ? track.flex_factor : track.most) = most;
  if (size.limit && (reference || !size.limit->has_percentage())) {
    track.fit_content_limit = used_length(*size.limit, reference.value_or(0));
  }
  return track;
}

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

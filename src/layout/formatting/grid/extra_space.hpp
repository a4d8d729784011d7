// Sharing space among tracks while they are sized (CSS Grid Layout Level 1, section 11.5.1).
#pragma once

#include <cmath>
#include <limits>
#include <optional>
#include <span>

#include "layout/formatting/grid/track_functions.hpp"

namespace panto::layout {

inline constexpr double unlimited_growth = std::numeric_limits<double>::infinity();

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

/// One track's part in the sharing out of some space.
struct TrackShare {
  GridTrack* track = nullptr;
  double weight = 1;
  /// How much it can still take.
  double room = unlimited_growth;
  double increase = 0;
};

/// Shares out by weight, freezing each track as it runs out of room. Gives what is left.
double share_out(std::span<TrackShare> shares, double space);

/// Section 11.5, step 3, for items of one span; or step 4, for those that cross a flexible track.
void accommodate_items(std::span<GridTrack> tracks, double gap,
                       std::span<const TrackContribution> items, bool is_for_flexible_tracks);

}  // namespace panto::layout

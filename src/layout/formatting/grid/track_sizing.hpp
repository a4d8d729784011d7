// The track sizing algorithm (CSS Grid Layout Level 1, sections 11.3 to 11.8), for one axis.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "layout/formatting/grid/track_functions.hpp"

namespace panto::layout {

struct TrackConstraints {
  /// Nothing sizes the tracks by their content.
  std::optional<double> available;
  /// Chooses between min-content and max-content for that.
  bool is_min_content = false;
  double gap = 0;
  /// Whether `auto` tracks take what is left.
  bool stretches = true;
};

/// Takes time for each track that each item spans, which the caller charges.
std::vector<double> size_tracks(std::span<const TrackFunctions> functions,
                                std::vector<TrackContribution> items,
                                const TrackConstraints& constraints);

/// With the gutters.
double total_track_size(std::span<const TrackFunctions> functions, std::span<const double> sizes,
                        double gap);

}  // namespace panto::layout

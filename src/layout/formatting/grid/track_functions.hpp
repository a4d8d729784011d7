// What track sizing starts from (CSS Grid Layout Level 1, section 11.2).
#pragma once

#include <cstdint>
#include <limits>
#include <optional>

#include "layout/formatting/grid/explicit_grid.hpp"

namespace panto::layout {

enum class TrackFunction : std::uint8_t { fixed, automatic, min_content, max_content, flexible };

/// A track's two sizing functions, with percentages resolved.
struct TrackFunctions {
  TrackFunction minimum = TrackFunction::fixed;
  TrackFunction maximum = TrackFunction::fixed;
  /// For a function that is fixed.
  double least = 0;
  double most = 0;
  double flex_factor = 0;
  double fit_content_limit = std::numeric_limits<double>::infinity();
  /// An empty track of `auto-fit`, which has no size and no gutters.
  bool is_collapsed = false;

  bool is_fixed() const {
    return minimum == TrackFunction::fixed && maximum == TrackFunction::fixed;
  }
  bool is_flexible() const { return maximum == TrackFunction::flexible; }
};

/// A percentage of nothing counts as `auto`.
TrackFunctions resolve_track_size(const style::TrackSize& size, std::optional<double> reference);

/// What one item asks of the tracks that it spans. Sizes are of its margin box.
struct TrackContribution {
  /// Indices into the tracks.
  LineRange tracks;
  /// What its own minimum size, or its preferred size, comes to.
  double minimum = 0;
  double min_content = 0;
  double max_content = 0;
  /// Whether the tracks may raise `minimum` to the content-based minimum (section 6.6).
  bool has_automatic_minimum = false;

  void enlarge(double amount) {
    minimum += amount;
    min_content += amount;
    max_content += amount;
  }
};

}  // namespace panto::layout

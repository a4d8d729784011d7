#include "layout/formatting/grid/track_functions.hpp"

#include <algorithm>
#include <utility>
#include <variant>

namespace panto::layout {
namespace {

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

}  // namespace panto::layout

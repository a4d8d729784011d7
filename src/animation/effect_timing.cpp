#include "animation/effect_timing.hpp"

#include <algorithm>
#include <cmath>

namespace panto::animation {
namespace {

using style::AnimationDirection;
using style::FillMode;

// Decimal times are not exact, yet 0.3s must count as the end of three iterations of 0.1s.
constexpr double boundary_tolerance = 1e-9;

bool alternates(AnimationDirection direction) {
  return direction == AnimationDirection::alternate ||
         direction == AnimationDirection::alternate_reverse;
}

bool runs_forwards(AnimationDirection direction, double iteration) {
  const bool starts_forwards =
      direction == AnimationDirection::normal || direction == AnimationDirection::alternate;
  const bool has_turned = alternates(direction) && std::fmod(iteration, 2) == 1;
  return starts_forwards != has_turned;
}

double snapped_to_whole(double number) {
  const double whole = std::round(number);
  return std::abs(number - whole) < boundary_tolerance ? whole : number;
}

}  // namespace

EffectTiming EffectTiming::of_animation(const style::ComputedStyle& style, std::size_t index) {
  return {style.animation_delay().repeated(index).seconds,
          style.animation_duration().repeated(index).seconds,
          style.animation_iteration_count().repeated(index).count,
          style.animation_direction().repeated(index), style.animation_fill_mode().repeated(index)};
}

double EffectTiming::end() const {
  return std::max(delay + active_duration(), 0.0);
}

double EffectTiming::period() const {
  return alternates(direction) ? 2 * duration : duration;
}

std::optional<EffectProgress> EffectTiming::progress_at(double time) const {
  const bool is_before = time + boundary_tolerance < std::clamp(delay, 0.0, end());
  const bool is_after = !is_before && time + boundary_tolerance >= end();
  if ((is_before && fill != FillMode::backwards && fill != FillMode::both) ||
      (is_after && fill != FillMode::forwards && fill != FillMode::both)) {
    return std::nullopt;
  }
  double overall = is_after ? iterations : 0;
  if (!is_after && duration > 0) {
    overall = std::clamp(snapped_to_whole((time - delay) / duration), 0.0, iterations);
  }
  double iteration = std::floor(overall);
  double fraction = std::isfinite(overall) ? overall - iteration : 0;
  if (fraction == 0 && overall == iterations && iterations != 0) {
    fraction = 1;
    --iteration;
  }
  const bool is_forwards = runs_forwards(direction, iteration);
  const bool is_outside_start = is_forwards ? is_before : is_after;
  return EffectProgress{is_forwards ? fraction : 1 - fraction,
                        is_outside_start ? css::StepSide::before : css::StepSide::after};
}

}  // namespace panto::animation

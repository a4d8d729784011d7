// When a CSS animation or transition has an effect (Web Animations Level 1, section 4).
#pragma once

#include <cstddef>
#include <optional>

#include "css/values/easing.hpp"
#include "style/properties/computed_style.hpp"

namespace panto::animation {

/// How far through its keyframes an effect is, before any easing.
struct EffectProgress {
  /// From 0 to 1.
  double fraction = 0;
  css::StepSide side = css::StepSide::after;
};

/// In seconds from the effect's own start.
struct EffectTiming {
  double delay = 0;
  double duration = 0;
  /// May be infinite.
  double iterations = 1;
  style::AnimationDirection direction = style::AnimationDirection::normal;
  style::FillMode fill = style::FillMode::none;

  /// Of the animation at this index of `animation-name`.
  static EffectTiming of_animation(const style::ComputedStyle& style, std::size_t index);

  double active_duration() const { return duration > 0 ? duration * iterations : 0; }
  /// Infinite for an endless effect.
  double end() const;
  /// After how long it repeats itself.
  double period() const;
  /// Nothing while it has no effect.
  std::optional<EffectProgress> progress_at(double time) const;
};

}  // namespace panto::animation

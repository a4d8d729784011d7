// CSS Transitions Levels 1 and 2.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "animation/animated_property.hpp"
#include "css/values/easing.hpp"
#include "style/resolver.hpp"

namespace panto::animation {

struct Transition {
  AnimatedProperty target;
  AnimationValue from;
  AnimationValue to;
  /// On the document's clock, after the delay.
  double begin = 0;
  double duration = 0;
  css::Easing easing;
  // What a transition back again needs in order to be shortened (Level 1, section 3.1).
  AnimationValue reversing_from;
  double shortening = 1;

  double end() const { return begin + duration; }
  /// Nothing once it has ended.
  std::optional<AnimationValue> value_at(double time, style::Resolver& resolver) const;
  double eased_progress_at(double time) const;
};

/// One element's style before and after a change at `time`, without the effects of animation.
struct StyleChange {
  const style::ComputedStyle& before;
  const style::ComputedStyle& after;
  double time = 0;
};

/// The transitions that go on or start at a change (Level 1, section 3).
std::vector<Transition> update_transitions(std::span<const Transition> earlier,
                                           const StyleChange& change, style::Resolver& resolver);

}  // namespace panto::animation

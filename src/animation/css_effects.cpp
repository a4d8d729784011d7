#include "animation/css_effects.hpp"

#include <cstddef>
#include <optional>

namespace panto::animation {

std::span<const Transition> EffectHistory::transitions_of(const dom::Element& element) const {
  const auto found = transitions.find(element.index());
  return found != transitions.end() ? found->second : std::span<const Transition>();
}

Playback EffectHistory::playback_of(const dom::Element& element, const std::string& name) const {
  if (playbacks.empty()) {
    return {};
  }
  const auto found = playbacks.find({element.index(), name});
  return found != playbacks.end() ? found->second : Playback();
}

void CssEffects::apply(PropertyPriority priority, double time, AnimatedStyle& style) const {
  const dom::Element& element = style.element().element();
  for (const Transition& transition : history.transitions_of(element)) {
    if (priority_of(transition.target) != priority || style.element().is_pseudo_element()) {
      continue;
    }
    if (const std::optional<AnimationValue> value = transition.value_at(time, style.resolver())) {
      style.set(transition.target, *value);
    }
  }

  const style::ComputedStyle& base = style.base().style;
  if (base.display() == style::Display::none) {
    return;
  }
  const auto& names = base.animation_name();
  style.resolver().work().add(names.size());
  for (std::size_t i = 0; i < names.size(); ++i) {
    const auto found = names[i] ? keyframes.find(*names[i]) : keyframes.end();
    if (found == keyframes.end()) {
      continue;
    }
    const double own_time = history.playback_of(element, *names[i])
                                .time_at(time, base.animation_play_state().repeated(i));
    if (const auto progress = EffectTiming::of_animation(base, i).progress_at(own_time)) {
      found->second.apply(priority,
                          {*progress, base.animation_timing_function().repeated(i),
                           base.animation_composition().repeated(i)},
                          style);
    }
  }
}

}  // namespace panto::animation

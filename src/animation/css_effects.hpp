// The CSS animations and transitions of one document.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include "animation/animated_style.hpp"
#include "animation/keyframes.hpp"
#include "animation/timeline_length.hpp"
#include "animation/transition.hpp"

namespace panto::animation {

/// An animation's own clock.
struct Playback {
  /// The document's time at which the clock read 0, had it never been paused.
  double start = 0;
  /// What it reads while paused.
  double held = 0;

  double time_at(double document_time, style::PlayState state) const {
    return state == style::PlayState::paused ? held : document_time - start;
  }
};

/// What styles alone do not tell: it depends on how they came to be. By element index.
struct EffectHistory {
  std::span<const Transition> transitions_of(const dom::Element& element) const;
  Playback playback_of(const dom::Element& element, const std::string& name) const;

  std::unordered_map<std::uint32_t, std::vector<Transition>> transitions;
  /// Empty until the document is edited.
  std::map<std::pair<std::uint32_t, std::string>, Playback> playbacks;
  /// Of replaced style sheets, which the URLs in transitions may still point into.
  std::set<std::shared_ptr<const Source>> sources;
};

struct CssEffects {
  /// Whether `apply` could change this style.
  bool affects(const dom::Element& element, const style::ComputedStyle& base) const {
    return base.has(style::Property::animation_name) || !history.transitions_of(element).empty();
  }
  void apply(PropertyPriority priority, double time, AnimatedStyle& style) const;

  /// By name; they point into the cascade's rules.
  std::unordered_map<std::string_view, Keyframes> keyframes;
  EffectHistory history;
  TimelineLength length;
  /// Whether any element has an animation or a transition.
  bool has_any = false;
};

}  // namespace panto::animation

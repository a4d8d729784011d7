// Styles a whole document once, to find its CSS animations and start its transitions.
#pragma once

#include "animation/css_effects.hpp"
#include "base/task.hpp"
#include "style/cascade.hpp"

namespace panto::animation {

/// A document as it was up to an edit.
struct BeforeEdit {
  const style::Cascade& cascade;
  const EffectHistory& history;
  double edit_time = 0;
};

/// For a document that is first drawn at time 0. One that declares no animation is not styled.
CssEffects discover_effects(const style::Cascade& cascade, Task& task);
CssEffects discover_effects_after_edit(const style::Cascade& cascade, const BeforeEdit& before,
                                       Task& task);
/// For a document whose history is known already.
CssEffects discover_effects_with_history(const style::Cascade& cascade, EffectHistory history,
                                         Task& task);

}  // namespace panto::animation

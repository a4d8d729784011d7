#pragma once

#include "animation/css_effects.hpp"
#include "animation/smil/animations.hpp"
#include "animation/timeline_length.hpp"

namespace panto::animation {

/// What a timeline holds when its document is animated.
struct Schedule {
  CssEffects css;
  smil::Animations smil;
  TimelineLength length;
};

}  // namespace panto::animation

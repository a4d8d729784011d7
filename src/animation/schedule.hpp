#pragma once

#include "animation/css_effects.hpp"
#include "animation/extent.hpp"
#include "animation/smil/animations.hpp"

namespace panto::animation {

/// What a timeline holds when its document is animated.
struct Schedule {
  CssEffects css;
  smil::Animations smil;
  Extent extent;
};

}  // namespace panto::animation

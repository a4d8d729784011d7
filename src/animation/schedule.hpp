#pragma once

#include "animation/css_effects.hpp"
#include "animation/extent.hpp"

namespace panto::animation {

/// What a timeline holds when its document is animated.
struct Schedule {
  CssEffects css;
  Extent extent;
};

}  // namespace panto::animation

#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "animation/animated_property.hpp"
#include "panto/geometry.hpp"

namespace panto::animation {

/// All that animation does to one element at one moment. It owns its values.
struct AnimatedState {
  std::vector<std::pair<AnimatedProperty, AnimationValue>> properties;
  /// Those that are no properties, with nothing for one that is absent.
  std::vector<std::pair<std::string, std::optional<std::string>>> attributes;
  std::optional<Matrix> motion;
};

}  // namespace panto::animation

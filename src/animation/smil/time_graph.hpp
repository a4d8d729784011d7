#pragma once

#include <map>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "animation/smil/function.hpp"
#include "animation/smil/group.hpp"
#include "animation/smil/motion.hpp"
#include "animation/smil/seeking.hpp"

namespace panto::animation::smil {

/// An `AnimationFunction` or a `Motion`, and where its timing is.
template <class Effect>
struct Timed {
  Effect effect;
  MemberIndex index;
};

/// All that animates one thing, in document order.
template <class Effect>
using EffectStack = std::vector<Timed<Effect>>;

struct TargetStacks {
  std::map<style::Property, EffectStack<AnimationFunction>> properties;
  std::map<std::string_view, EffectStack<AnimationFunction>> attributes;
  EffectStack<Motion> motions;
};

struct TimeGraph {
  /// With the animations that are invalid, which still give times to others.
  std::vector<SyncGroup> groups;
  std::unordered_map<const dom::Element*, TargetStacks> targets;
  /// Of the valid animations.
  std::vector<SteadyState> steady_states;
  bool animates_attributes = false;
};

}  // namespace panto::animation::smil

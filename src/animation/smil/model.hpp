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

/// A `Function` or a `Motion`, and where its timing is.
template <class Effect>
struct Timed {
  Effect effect;
  GroupPlace place;
};

/// All that animates one thing, in document order.
template <class Effect>
using Stack = std::vector<Timed<Effect>>;

struct TargetStacks {
  std::map<style::Property, Stack<Function>> properties;
  std::map<std::string_view, Stack<Function>> attributes;
  Stack<Motion> motions;
};

struct Model {
  /// With the animations that are invalid, which still give times to others.
  std::vector<Group> groups;
  std::unordered_map<const dom::Element*, TargetStacks> targets;
  /// Of the valid animations.
  std::vector<Fate> fates;
  bool animates_attributes = false;
};

}  // namespace panto::animation::smil

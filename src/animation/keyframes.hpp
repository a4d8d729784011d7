// One `@keyframes` rule, ready to be applied to any element (CSS Animations Level 2, section 3).
#pragma once

#include <span>
#include <variant>
#include <vector>

#include "animation/animated_property.hpp"
#include "animation/animated_style.hpp"
#include "animation/effect_timing.hpp"
#include "css/rules.hpp"
#include "style/declaration_block.hpp"

namespace panto::animation {

/// The state of one animation of an element at one moment.
struct KeyframeMoment {
  EffectProgress progress;
  /// For keyframes that give none of their own.
  const css::Easing& easing;
  style::Composition composition;
};

class Keyframes {
 public:
  /// The blocks, one for each keyframe of the rule, must outlive it.
  Keyframes(const css::KeyframesRule& rule, std::span<const style::DeclarationBlock> blocks,
            css::WorkMeter& work);

  bool is_empty() const { return groups_.empty(); }
  /// Lays the properties of one priority over the style, but for those that are important there.
  void apply(PropertyPriority priority, const KeyframeMoment& moment, AnimatedStyle& style) const;

 private:
  struct Keyframe {
    double offset = 0;
    /// Nothing for an end that the rule leaves to the underlying value.
    std::variant<std::monostate, const style::DeclaredLonghand*, const style::DeclaredVariable*>
        declared;
    const style::DeclarationBlock* block = nullptr;
    const style::DeclaredLonghand* easing = nullptr;
    const style::DeclaredLonghand* composition = nullptr;
  };
  struct KeyframeGroup {
    AnimatedProperty target;
    /// If so, the target is still to be turned to the element's flow.
    bool is_flow_relative = false;
    /// With rising offsets, from 0 to 1.
    std::vector<Keyframe> keyframes;
  };

  static std::vector<Keyframe> put_in_order(std::vector<Keyframe> keyframes);
  static AnimationValue sample(const KeyframeGroup& group, const AnimatedProperty& target,
                               const KeyframeMoment& moment, AnimatedStyle& style);
  static AnimationValue value_at(const Keyframe& keyframe, const AnimatedProperty& target,
                                 const KeyframeMoment& moment, AnimatedStyle& style);

  std::vector<KeyframeGroup> groups_;
};

}  // namespace panto::animation

// Longhands and custom properties in one form, so that keyframes and transitions serve both.
#pragma once

#include <optional>
#include <string>
#include <variant>

#include "style/properties/computed_style.hpp"
#include "style/resolver.hpp"

namespace panto::animation {

/// What can be animated: a longhand, or a custom property by its name.
using AnimatedProperty = std::variant<style::Property, std::string>;

/// A custom property's computed value; nothing for the guaranteed-invalid one.
using VariableText = std::optional<std::string>;
/// Holds the alternative that goes with its property's.
using AnimationValue = std::variant<style::Value, VariableText>;

AnimationValue read_animated_property(const AnimatedProperty& target,
                                      const style::ComputedStyle& style, style::Resolver& resolver);
VariableText to_variable_text(std::optional<css::TokenSpan> tokens, css::WorkMeter& work);

/// Nothing where the values can only be swapped.
std::optional<AnimationValue> blend(const AnimatedProperty& target, const AnimationValue& from,
                                    const AnimationValue& to, double progress,
                                    style::Resolver& resolver);
/// Swaps them halfway if they do not blend.
AnimationValue blend_or_swap(const AnimatedProperty& target, const AnimationValue& from,
                             const AnimationValue& to, double progress, style::Resolver& resolver);

/// Lays `value` over `underlying`.
AnimationValue compose(const AnimatedProperty& target, const AnimationValue& underlying,
                       AnimationValue value, style::Composition composition,
                       style::Resolver& resolver);

}  // namespace panto::animation

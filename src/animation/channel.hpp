// Longhands and custom properties in one form, so that keyframes and transitions serve both.
#pragma once

#include <optional>
#include <string>
#include <variant>

#include "style/properties/computed_style.hpp"
#include "style/resolver.hpp"

namespace panto::animation {

/// What can be animated: a longhand, or a custom property by its name.
using Channel = std::variant<style::Property, std::string>;

/// A custom property's computed value; nothing for the guaranteed-invalid one.
using VariableText = std::optional<std::string>;
/// Holds the alternative that goes with its channel's.
using ChannelValue = std::variant<style::Value, VariableText>;

ChannelValue read_channel(const Channel& channel, const style::ComputedStyle& style,
                          style::Resolver& resolver);
VariableText to_variable_text(std::optional<css::TokenSpan> tokens, css::WorkMeter& work);

/// Nothing where the values can only be swapped.
std::optional<ChannelValue> blend(const Channel& channel, const ChannelValue& from,
                                  const ChannelValue& to, double progress,
                                  const style::Resolver& resolver);
/// Swaps them halfway if they do not blend.
ChannelValue blend_or_swap(const Channel& channel, const ChannelValue& from, const ChannelValue& to,
                           double progress, const style::Resolver& resolver);

/// Lays `value` over `underlying`.
ChannelValue compose(const Channel& channel, const ChannelValue& underlying, ChannelValue value,
                     style::Composition composition, const style::Resolver& resolver);

}  // namespace panto::animation

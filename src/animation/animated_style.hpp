#pragma once

#include <cstdint>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "animation/animated_property.hpp"
#include "css/tokenizer.hpp"
#include "style/resolver.hpp"

namespace panto::animation {

/// Properties are animated in this order, since the values of each priority can depend on those
/// before.
enum class PropertyPriority : std::uint8_t { variables, basis, rest };

PropertyPriority priority_of(const AnimatedProperty& target);

/// Keeps the tokens of animated custom properties for as long as styles may point at them.
using VariableTexts = std::unordered_map<std::string, css::TokenList>;

/// One element's style while effects are laid over it, the weakest first.
class AnimatedStyle {
 public:
  /// All that is passed by reference must outlive it.
  AnimatedStyle(style::ElementView element, const style::CascadedStyle& base,
                const style::ComputedStyle& parent, style::Resolver& resolver,
                VariableTexts& texts);

  style::ElementView element() const { return element_; }
  const style::CascadedStyle& base() const { return base_; }
  style::Resolver& resolver() const { return resolver_; }

  /// For relative values, as of the last priority that ended.
  style::StyleBuilder builder() const { return {style_, parent_, resolver_.context()}; }

  /// With the effects so far.
  AnimationValue get(const AnimatedProperty& target) const;
  /// Each property that has been set.
  std::vector<std::pair<AnimatedProperty, AnimationValue>> values() const;
  /// `target` must outlive the finished style.
  void set(const AnimatedProperty& target, const AnimationValue& value);
  /// Brings what depends on the properties set so far up to date.
  void end_priority();

  /// What a declaration in a keyframe comes to on this element.
  style::Value compute(const style::DeclaredLonghand& declared,
                       const style::DeclarationBlock& block);
  VariableText compute(const style::DeclaredVariable& declared);

  style::ComputedStyle finish() &&;

 private:
  style::ElementView element_;
  const style::CascadedStyle& base_;
  const style::ComputedStyle& parent_;
  style::Resolver& resolver_;
  VariableTexts& texts_;

  /// As of the last priority that ended.
  style::ComputedStyle style_;
  style::AnimatedValues values_;
  bool has_stale_dependents_ = false;
};

}  // namespace panto::animation

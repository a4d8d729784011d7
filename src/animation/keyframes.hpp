// One `@keyframes` rule, ready to be applied to any element (CSS Animations Level 2, section 3).
#pragma once

#include <span>
#include <variant>
#include <vector>

#include "animation/animated_style.hpp"
#include "animation/channel.hpp"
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

  bool is_empty() const { return tracks_.empty(); }
  /// Lays the channels of one stage over the style, but for those that are important there.
  void apply(Stage stage, const KeyframeMoment& moment, AnimatedStyle& style) const;

 private:
  struct Stop {
    double offset = 0;
    /// Nothing for an end that the rule leaves to the underlying value.
    std::variant<std::monostate, const style::DeclaredLonghand*, const style::DeclaredVariable*>
        declared;
    const style::DeclarationBlock* block = nullptr;
    const style::DeclaredLonghand* easing = nullptr;
    const style::DeclaredLonghand* composition = nullptr;
  };
  struct Track {
    Channel channel;
    /// With rising offsets, from 0 to 1.
    std::vector<Stop> stops;
  };

  static std::vector<Stop> put_in_order(std::vector<Stop> stops);
  static ChannelValue sample(const Track& track, const KeyframeMoment& moment,
                             AnimatedStyle& style);
  static ChannelValue value_at(const Stop& stop, const Channel& channel,
                               const KeyframeMoment& moment, AnimatedStyle& style);

  std::vector<Track> tracks_;
};

}  // namespace panto::animation

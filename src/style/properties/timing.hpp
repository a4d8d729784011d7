// The values of the properties of animations and transitions.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "style/properties/vocabulary.hpp"

namespace panto::style {

struct IterationCount {
  /// Infinity for `infinite`.
  double count = 1;

  bool operator==(const IterationCount&) const = default;
};

PANTO_KEYWORD_ENUM(AnimationDirection, normal, reverse, alternate, alternate_reverse);

PANTO_KEYWORD_ENUM(FillMode, none, forwards, backwards, both);

PANTO_KEYWORD_ENUM(PlayState, running, paused);

PANTO_KEYWORD_ENUM(Composition, replace, add, accumulate);

PANTO_KEYWORD_ENUM(TransitionBehavior, normal, allow_discrete);

struct TransitionTarget {
  /// `all`, or a name that may be no property's. In lower case, unless it is a custom property's.
  std::string name;

  bool operator==(const TransitionTarget&) const = default;
};

std::optional<NoneOr<std::string>> take_animation_name(Reader& in);
std::optional<Time> take_animation_duration(Reader& in);
std::optional<IterationCount> take_iteration_count(Reader& in);
std::optional<TransitionTarget> take_transition_target(Reader& in);

std::string serialize(const IterationCount& iterations);
std::string serialize(const TransitionTarget& target);

}  // namespace panto::style

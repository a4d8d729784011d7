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

enum class AnimationDirection : std::uint8_t { normal, reverse, alternate, alternate_reverse };
constexpr std::string_view keywords_of(AnimationDirection) {
  return "normal reverse alternate alternate-reverse";
}

enum class FillMode : std::uint8_t { none, forwards, backwards, both };
constexpr std::string_view keywords_of(FillMode) {
  return "none forwards backwards both";
}

enum class PlayState : std::uint8_t { running, paused };
constexpr std::string_view keywords_of(PlayState) {
  return "running paused";
}

enum class Composition : std::uint8_t { replace, add, accumulate };
constexpr std::string_view keywords_of(Composition) {
  return "replace add accumulate";
}

enum class TransitionBehavior : std::uint8_t { normal, allow_discrete };
constexpr std::string_view keywords_of(TransitionBehavior) {
  return "normal allow-discrete";
}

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

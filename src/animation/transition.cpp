#include "animation/transition.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <utility>

#include "css/syntax.hpp"
#include "style/declaration_block.hpp"
#include "style/properties/table.hpp"
#include "style/properties/value_type.hpp"

namespace panto::animation {
namespace {

constexpr std::uint64_t steps_to_weigh_property = 8;
constexpr std::uint64_t steps_to_keep_transition = 256;
constexpr std::uint64_t steps_to_keep_item = 8;

/// For each property that `transition-property` names, the index of its last mention.
std::map<AnimatedProperty, std::size_t> find_transitioning_properties(
    const style::ComputedStyle& style, style::Resolver& resolver) {
  std::map<AnimatedProperty, std::size_t> properties;
  const auto& targets = style.transition_property();
  for (std::size_t i = 0; i < targets.size(); ++i) {
    const std::string& name = targets[i].name;
    const auto add = [&](AnimatedProperty target) {
      resolver.work().add(steps_to_weigh_property);
      properties[std::move(target)] = i;
    };
    if (css::is_custom_property(name)) {
      add(name);
    } else if (name == "all") {
      for (const auto& [registered, rule] : resolver.custom_properties().registrations()) {
        add(std::string(registered));
      }
    }
    for (const style::Property property : style::longhands_named(name, style)) {
      if (style::is_animatable(property)) {
        add(property);
      }
    }
  }
  return properties;
}

AnimationValue read_end_value(const AnimatedProperty& target, const style::ComputedStyle& style,
                              style::Resolver& resolver) {
  const auto* const property = std::get_if<style::Property>(&target);
  if (property == nullptr) {
    return read_animated_property(target, style, resolver);
  }
  resolver.work().add(style.value(*property).bulk() * steps_to_keep_item);
  if (*property == style::Property::d) {
    // An attribute's text ends with its document, which an edit replaces.
    return style::make_value(style::PathData::own(std::string(style.d().text())));
  }
  return style::for_transition(*property, style.value(*property));
}

bool can_transition(const Transition& transition, style::TransitionBehavior behavior,
                    style::Resolver& resolver) {
  if (behavior == style::TransitionBehavior::allow_discrete) {
    return true;
  }
  return transition.target != AnimatedProperty(style::Property::display) &&
         blend(transition.target, transition.from, transition.to, 0.5, resolver);
}

/// `running` may be null. `index` is into the lists of the `transition-*` properties.
std::optional<Transition> update_transition(const AnimatedProperty& target, std::size_t index,
                                            const Transition* running, const StyleChange& change,
                                            style::Resolver& resolver) {
  const style::ComputedStyle& after = change.after;
  Transition next{.target = target, .to = read_end_value(target, after, resolver)};
  if (running != nullptr && running->to == next.to) {
    return *running;
  }
  next.from = running != nullptr ? running->value_at(change.time, resolver).value()
                                 : read_end_value(target, change.before, resolver);
  double delay = after.transition_delay().repeated(index).seconds;
  next.duration = after.transition_duration().repeated(index).seconds;
  if (next.from == next.to || delay + next.duration <= 0 ||
      !can_transition(next, after.transition_behavior().repeated(index), resolver)) {
    return std::nullopt;
  }
  next.reversing_from = next.from;
  if (running != nullptr && running->reversing_from == next.to) {
    next.reversing_from = running->to;
    const double travelled = running->eased_progress_at(change.time) * running->shortening;
    next.shortening = std::min(std::abs(travelled + 1 - running->shortening), 1.0);
    next.duration *= next.shortening;
    delay *= delay < 0 ? next.shortening : 1;
  }
  next.begin = change.time + delay;
  next.easing = after.transition_timing_function().repeated(index);
  return next;
}

}  // namespace

std::optional<AnimationValue> Transition::value_at(double time, style::Resolver& resolver) const {
  if (time >= end()) {
    return std::nullopt;
  }
  return blend_or_swap(target, from, to, eased_progress_at(time), resolver);
}

double Transition::eased_progress_at(double time) const {
  return time < begin ? css::ease(easing, 0, css::StepSide::before)
                      : css::ease(easing, (time - begin) / duration);
}

std::vector<Transition> update_transitions(std::span<const Transition> earlier,
                                           const StyleChange& change, style::Resolver& resolver) {
  std::vector<Transition> transitions;
  if (earlier.empty() && !change.after.has(style::Property::transition_duration) &&
      !change.after.has(style::Property::transition_delay)) {
    return transitions;
  }
  for (const auto& [target, index] : find_transitioning_properties(change.after, resolver)) {
    resolver.work().add(earlier.size());
    const auto found = std::ranges::find(earlier, target, &Transition::target);
    const bool is_running = found != earlier.end() && change.time < found->end();
    if (std::optional<Transition> transition =
            update_transition(target, index, is_running ? &*found : nullptr, change, resolver)) {
      resolver.work().add(steps_to_keep_transition +
                          style::bulk_of(transition->easing) * steps_to_keep_item);
      transitions.push_back(std::move(*transition));
    }
  }
  return transitions;
}

}  // namespace panto::animation

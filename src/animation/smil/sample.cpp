#include "animation/smil/sample.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <unordered_map>
#include <utility>

#include "animation/smil/attribute_value.hpp"
#include "animation/smil/time_graph.hpp"
#include "geometry/matrix.hpp"
#include "style/properties/table.hpp"
#include "style/properties/value_type.hpp"

namespace panto::animation::smil {

/// An animation that has an effect now.
template <class Effect>
struct SandwichLayer {
  const Effect* effect = nullptr;
  Progress progress;
  Ticks begin = 0;
};

/// The lowest priority first.
template <class Effect>
using Sandwich = std::vector<SandwichLayer<Effect>>;

struct Sample::State {
  const TargetStacks* stacks_of(const dom::Element& element) const {
    if (!graph) {
      return nullptr;
    }
    const auto found = graph->targets.find(&element);
    return found != graph->targets.end() ? &found->second : nullptr;
  }

  std::optional<Interval> interval_of(MemberIndex index) {
    std::vector<std::optional<Interval>>& group = intervals[index.group];
    if (group.empty()) {
      group = intervals_at(graph->groups[index.group], time, work.task());
    }
    return group[index.member];
  }

  /// SMIL Animation, section 3.5: what began later lies higher, and hides what is below it unless
  /// it builds on that.
  template <class Effect>
  Sandwich<Effect> sandwich_of(const EffectStack<Effect>& stack) {
    Sandwich<Effect> layers;
    for (const auto& [effect, index] : stack) {
      const std::optional<Interval> interval = interval_of(index);
      const ElementTiming& timing = graph->groups[index.group][index.member].timing;
      if (const std::optional<Progress> progress =
              interval ? timing.progress_at(time, *interval) : std::nullopt) {
        layers.push_back({&effect, *progress, interval->begin});
      }
    }
    std::ranges::stable_sort(layers, {}, &SandwichLayer<Effect>::begin);
    const auto hider = std::find_if(
        layers.rbegin(), layers.rend(),
        [](const SandwichLayer<Effect>& layer) { return !layer.effect->reads_underlying(); });
    if (hider != layers.rend()) {
      layers.erase(layers.begin(), hider.base() - 1);
    }
    return layers;
  }

  /// A property is sampled for every instance of its element, so this is worked out once.
  const Sandwich<AnimationFunction>& shared_sandwich_of(
      const EffectStack<AnimationFunction>& stack) {
    const auto found = sandwiches.find(&stack);
    return found != sandwiches.end() ? found->second
                                     : sandwiches.emplace(&stack, sandwich_of(stack)).first->second;
  }

  style::Value evaluate(const Sandwich<AnimationFunction>& layers, style::Value value,
                        const style::StyleBuilder* builder) {
    for (const SandwichLayer<AnimationFunction>& layer : layers) {
      value = layer.effect->evaluate(layer.progress, value, builder, work);
    }
    return value;
  }

  std::shared_ptr<const TimeGraph> graph;
  Ticks time = 0;
  css::WorkMeter work;
  std::unordered_map<std::size_t, std::vector<std::optional<Interval>>> intervals;
  std::unordered_map<const EffectStack<AnimationFunction>*, Sandwich<AnimationFunction>> sandwiches;
  /// Nothing for an attribute that stays absent.
  std::unordered_map<const EffectStack<AnimationFunction>*, std::optional<std::string>> texts;
  std::unordered_map<const dom::Element*, std::optional<Matrix>> motions;
};

Sample::Sample(const Animations& animations, double time, Task& task)
    : state_(std::make_unique<State>(State{
          animations.graph_, std::min(to_ticks(time), indefinite - 1), css::WorkMeter(task)})) {}

Sample::~Sample() = default;

bool Sample::targets_properties_of(const dom::Element& element) const {
  const TargetStacks* stacks = state_->stacks_of(element);
  return stacks != nullptr && !stacks->properties.empty();
}

std::vector<std::string_view> Sample::targeted_attributes(const dom::Element& element) const {
  std::vector<std::string_view> names;
  if (const TargetStacks* stacks = state_->stacks_of(element)) {
    for (const auto& [name, stack] : stacks->attributes) {
      names.push_back(name);
    }
  }
  return names;
}

std::vector<style::Property> Sample::animated_properties(const dom::Element& element) {
  std::vector<style::Property> properties;
  if (const TargetStacks* stacks = state_->stacks_of(element)) {
    for (const auto& [property, stack] : stacks->properties) {
      if (!state_->shared_sandwich_of(stack).empty()) {
        properties.push_back(property);
      }
    }
  }
  return properties;
}

style::Value Sample::value(const dom::Element& element, style::Property property,
                           const style::Value& underlying, const style::StyleBuilder& builder) {
  const EffectStack<AnimationFunction>& stack =
      state_->graph->targets.at(&element).properties.at(property);
  return style::within_range(
      property, state_->evaluate(state_->shared_sandwich_of(stack), underlying, &builder));
}

std::optional<dom::Attribute> Sample::attribute(const dom::Element& element,
                                                std::string_view name) {
  const TargetStacks* stacks = state_->stacks_of(element);
  if (stacks == nullptr || !stacks->attributes.contains(name)) {
    return element.attribute(name);
  }
  const auto& [kept_name, stack] = *stacks->attributes.find(name);
  const Sandwich<AnimationFunction>& layers = state_->shared_sandwich_of(stack);
  if (layers.empty()) {
    return element.attribute(name);
  }
  const auto [entry, is_new] = state_->texts.try_emplace(&stack);
  std::optional<std::string>& text = entry->second;
  if (is_new) {
    const style::Value value =
        state_->evaluate(layers, base_attribute_value(element, name), nullptr);
    text = value.as<AttributeValue>().is_absent ? std::nullopt : std::optional(serialize(value));
  }
  return text ? std::optional(dom::Attribute{kept_name, *text, layers.back().effect->position})
              : std::nullopt;
}

std::vector<const dom::Element*> Sample::class_targets() const {
  std::vector<const dom::Element*> elements;
  if (state_->graph) {
    for (const auto& [element, stacks] : state_->graph->targets) {
      if (stacks.attributes.contains("class")) {
        elements.push_back(element);
      }
    }
  }
  std::ranges::sort(elements);
  return elements;
}

std::optional<Matrix> Sample::motion(const dom::Element& element) {
  const TargetStacks* stacks = state_->stacks_of(element);
  if (stacks == nullptr || stacks->motions.empty()) {
    return std::nullopt;
  }
  const auto [entry, is_new] = state_->motions.try_emplace(&element);
  if (is_new) {
    Pose pose;
    for (const SandwichLayer<Motion>& layer : state_->sandwich_of(stacks->motions)) {
      pose = layer.effect->evaluate(layer.progress, pose);
      entry->second = translation(pose.offset) * rotation(pose.degrees);
    }
  }
  return entry->second;
}

}  // namespace panto::animation::smil

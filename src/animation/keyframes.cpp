#include "animation/keyframes.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <utility>

#include "style/properties/table.hpp"

namespace panto::animation {
namespace {

constexpr std::uint64_t steps_to_keep_keyframe = 32;
constexpr std::uint64_t steps_to_sample_group = 32;

const style::DeclaredLonghand* last_declaration_of(style::Property property,
                                                   const style::DeclarationBlock& block) {
  const style::DeclaredLonghand* last = nullptr;
  for (const style::DeclaredLonghand& declared : block.longhands()) {
    last = declared.property == property && !declared.is_important ? &declared : last;
  }
  return last;
}

}  // namespace

Keyframes::Keyframes(const css::KeyframesRule& rule,
                     std::span<const style::DeclarationBlock> blocks, css::WorkMeter& work) {
  // The flow-relative ones come first, so that physical ones override them.
  std::map<std::pair<bool, AnimatedProperty>, std::vector<Keyframe>> keyframes;
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    const style::DeclarationBlock& block = blocks[i];
    const auto* const easing =
        last_declaration_of(style::Property::animation_timing_function, block);
    const auto* const composition =
        last_declaration_of(style::Property::animation_composition, block);
    const auto add_keyframes = [&](const AnimatedProperty& target, bool is_physical,
                                   const auto& declared) {
      if (declared.is_important) {
        return;
      }
      work.add(rule.keyframes[i].offsets.size() * steps_to_keep_keyframe);
      for (const double offset : rule.keyframes[i].offsets) {
        keyframes[{is_physical, target}].push_back(
            {offset, &declared, &block, easing, composition});
      }
    };
    for (const style::DeclaredLonghand& declared : block.longhands()) {
      if (style::is_animatable(declared.property)) {
        add_keyframes(declared.property, !declared.is_flow_relative, declared);
      }
    }
    for (const style::DeclaredVariable& declared : block.variables()) {
      add_keyframes(std::string(declared.name), true, declared);
    }
  }
  for (auto& [key, own_keyframes] : keyframes) {
    groups_.push_back({key.second, !key.first, put_in_order(std::move(own_keyframes))});
  }
}

std::vector<Keyframes::Keyframe> Keyframes::put_in_order(std::vector<Keyframe> keyframes) {
  // Of those with one offset, the last written stays.
  std::ranges::reverse(keyframes);
  std::ranges::stable_sort(keyframes, {}, &Keyframe::offset);
  const auto coincide = [](const Keyframe& one, const Keyframe& other) {
    return one.offset == other.offset;
  };
  keyframes.erase(std::unique(keyframes.begin(), keyframes.end(), coincide), keyframes.end());
  if (keyframes.front().offset != 0) {
    keyframes.insert(keyframes.begin(), {.offset = 0});
  }
  if (keyframes.back().offset != 1) {
    keyframes.push_back({.offset = 1});
  }
  return keyframes;
}

void Keyframes::apply(PropertyPriority priority, const KeyframeMoment& moment,
                      AnimatedStyle& style) const {
  for (const KeyframeGroup& group : groups_) {
    if (priority_of(group.target) != priority) {
      continue;
    }
    style.resolver().work().add(steps_to_sample_group);
    const auto* const written = std::get_if<style::Property>(&group.target);
    if (written == nullptr) {
      style.set(group.target, sample(group, group.target, moment, style));
      continue;
    }
    const style::Property property =
        group.is_flow_relative ? style::in_flow_of(style.base().style, *written) : *written;
    if (!style.base().important.has(property)) {
      style.set(property, sample(group, property, moment, style));
    }
  }
}

AnimationValue Keyframes::sample(const KeyframeGroup& group, const AnimatedProperty& target,
                                 const KeyframeMoment& moment, AnimatedStyle& style) {
  const double fraction = moment.progress.fraction;
  const auto to = std::ranges::upper_bound(group.keyframes.begin() + 1, group.keyframes.end() - 1,
                                           fraction, {}, &Keyframe::offset);
  const Keyframe& from = *(to - 1);
  const double between = (fraction - from.offset) / (to->offset - from.offset);

  style::Value own_easings;
  const css::Easing* easing = &moment.easing;
  if (from.easing != nullptr) {
    own_easings = style.compute(*from.easing, *from.block);
    easing = &own_easings.as<css::CommaList<css::Easing>>().front();
  }
  return blend_or_swap(target, value_at(from, target, moment, style),
                       value_at(*to, target, moment, style),
                       css::ease(*easing, between, moment.progress.side), style.resolver());
}

AnimationValue Keyframes::value_at(const Keyframe& keyframe, const AnimatedProperty& target,
                                   const KeyframeMoment& moment, AnimatedStyle& style) {
  AnimationValue underlying = style.get(target);
  if (keyframe.block == nullptr) {
    return underlying;
  }
  const auto* const longhand = std::get_if<const style::DeclaredLonghand*>(&keyframe.declared);
  AnimationValue value = longhand != nullptr
                             ? AnimationValue(style.compute(**longhand, *keyframe.block))
                             : AnimationValue(style.compute(
                                   *std::get<const style::DeclaredVariable*>(keyframe.declared)));
  style::Composition composition = moment.composition;
  if (keyframe.composition != nullptr) {
    const style::Value own = style.compute(*keyframe.composition, *keyframe.block);
    composition = own.as<css::CommaList<style::Composition>>().front();
  }
  return compose(target, underlying, std::move(value), composition, style.resolver());
}

}  // namespace panto::animation

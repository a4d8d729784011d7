#include "animation/animated_property.hpp"

#include <cstdint>
#include <utility>

#include "animation/blending_cost.hpp"
#include "css/registered_syntax.hpp"
#include "css/tokenizer.hpp"
#include "style/properties/table.hpp"

namespace panto::animation {
namespace {

constexpr std::uint64_t steps_to_blend_variable_byte = 16;

std::optional<AnimationValue> sum_of_variables(const std::string& name, const AnimationValue& one,
                                               double one_weight, const AnimationValue& other,
                                               double other_weight, style::Resolver& resolver) {
  const css::PropertyRule* const rule = resolver.custom_properties().registration(name);
  const auto& one_text = std::get<VariableText>(one);
  const auto& other_text = std::get<VariableText>(other);
  if (rule == nullptr || !one_text || !other_text) {
    return std::nullopt;
  }
  resolver.work().add((one_text->size() + other_text->size()) * steps_to_blend_variable_byte);
  VariableText sum =
      css::weighted_sum(css::TokenList(*one_text).tokens(), one_weight,
                        css::TokenList(*other_text).tokens(), other_weight, rule->syntax);
  return sum ? std::optional<AnimationValue>(std::move(sum)) : std::nullopt;
}

std::optional<AnimationValue> as_animation_value(const std::optional<style::Value>& value) {
  return value ? std::optional<AnimationValue>(*value) : std::nullopt;
}

}  // namespace

AnimationValue read_animated_property(const AnimatedProperty& target,
                                      const style::ComputedStyle& style,
                                      style::Resolver& resolver) {
  if (const auto* const property = std::get_if<style::Property>(&target)) {
    return style.value(*property);
  }
  css::WorkMeter& work = resolver.work();
  return to_variable_text(
      css::find_variable(style.custom_properties().get(), std::get<std::string>(target), work),
      work);
}

VariableText to_variable_text(std::optional<css::TokenSpan> tokens, css::WorkMeter& work) {
  if (!tokens) {
    return std::nullopt;
  }
  for (const css::Token& token : *tokens) {
    work.add(token.is_block() ? 1 + token.text.size() : token.raw.size());
  }
  return css::to_text(*tokens);
}

std::optional<AnimationValue> blend(const AnimatedProperty& target, const AnimationValue& from,
                                    const AnimationValue& to, double progress,
                                    style::Resolver& resolver) {
  if (const auto* const name = std::get_if<std::string>(&target)) {
    return sum_of_variables(*name, from, 1 - progress, to, progress, resolver);
  }
  const auto& start = std::get<style::Value>(from);
  const auto& end = std::get<style::Value>(to);
  pay_for_blending(start, end, resolver.work());
  return as_animation_value(
      style::interpolate(std::get<style::Property>(target), start, end, progress));
}

AnimationValue blend_or_swap(const AnimatedProperty& target, const AnimationValue& from,
                             const AnimationValue& to, double progress, style::Resolver& resolver) {
  return blend(target, from, to, progress, resolver).value_or(progress < 0.5 ? from : to);
}

AnimationValue compose(const AnimatedProperty& target, const AnimationValue& underlying,
                       AnimationValue value, style::Composition composition,
                       style::Resolver& resolver) {
  if (composition == style::Composition::replace) {
    return value;
  }
  if (const auto* const name = std::get_if<std::string>(&target)) {
    return sum_of_variables(*name, underlying, 1, value, 1, resolver).value_or(value);
  }
  const auto property = std::get<style::Property>(target);
  const auto& base = std::get<style::Value>(underlying);
  const auto& addend = std::get<style::Value>(value);
  pay_for_blending(base, addend, resolver.work());
  return as_animation_value(composition == style::Composition::add
                                ? style::add(property, base, addend)
                                : style::accumulate(property, base, addend))
      .value_or(value);
}

}  // namespace panto::animation

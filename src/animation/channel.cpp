#include "animation/channel.hpp"

#include <utility>

#include "css/registered_syntax.hpp"
#include "css/tokenizer.hpp"
#include "style/properties/table.hpp"

namespace panto::animation {
namespace {

std::optional<ChannelValue> sum_of_variables(const std::string& name, const ChannelValue& one,
                                             double one_weight, const ChannelValue& other,
                                             double other_weight, const style::Resolver& resolver) {
  const css::PropertyRule* const rule = resolver.custom_properties().registration(name);
  const auto& one_text = std::get<VariableText>(one);
  const auto& other_text = std::get<VariableText>(other);
  if (rule == nullptr || !one_text || !other_text) {
    return std::nullopt;
  }
  VariableText sum =
      css::weighted_sum(css::TokenList(*one_text).tokens(), one_weight,
                        css::TokenList(*other_text).tokens(), other_weight, rule->syntax);
  return sum ? std::optional<ChannelValue>(std::move(sum)) : std::nullopt;
}

std::optional<ChannelValue> as_channel_value(const std::optional<style::Value>& value) {
  return value ? std::optional<ChannelValue>(*value) : std::nullopt;
}

}  // namespace

ChannelValue read_channel(const Channel& channel, const style::ComputedStyle& style,
                          style::Resolver& resolver) {
  if (const auto* const property = std::get_if<style::Property>(&channel)) {
    return style.value(*property);
  }
  const css::Variables* const variables = style.custom_properties().get();
  if (variables == nullptr) {
    return VariableText();
  }
  return to_variable_text(variables->find(std::get<std::string>(channel), resolver.work()),
                          resolver.work());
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

std::optional<ChannelValue> blend(const Channel& channel, const ChannelValue& from,
                                  const ChannelValue& to, double progress,
                                  const style::Resolver& resolver) {
  if (const auto* const name = std::get_if<std::string>(&channel)) {
    return sum_of_variables(*name, from, 1 - progress, to, progress, resolver);
  }
  return as_channel_value(style::interpolate(std::get<style::Property>(channel),
                                             std::get<style::Value>(from),
                                             std::get<style::Value>(to), progress));
}

ChannelValue blend_or_swap(const Channel& channel, const ChannelValue& from, const ChannelValue& to,
                           double progress, const style::Resolver& resolver) {
  return blend(channel, from, to, progress, resolver).value_or(progress < 0.5 ? from : to);
}

ChannelValue compose(const Channel& channel, const ChannelValue& underlying, ChannelValue value,
                     style::Composition composition, const style::Resolver& resolver) {
  if (composition == style::Composition::replace) {
    return value;
  }
  if (const auto* const name = std::get_if<std::string>(&channel)) {
    return sum_of_variables(*name, underlying, 1, value, 1, resolver).value_or(value);
  }
  const auto property = std::get<style::Property>(channel);
  const auto& base = std::get<style::Value>(underlying);
  const auto& addend = std::get<style::Value>(value);
  return as_channel_value(composition == style::Composition::add
                              ? style::add(property, base, addend)
                              : style::accumulate(property, base, addend))
      .value_or(value);
}

}  // namespace panto::animation

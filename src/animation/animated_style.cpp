#include "animation/animated_style.hpp"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace panto::animation {
namespace {

constexpr std::uint64_t steps_to_keep_variable_byte = 16;

/// The entry with this key, which is added if there is none.
template <class Entry, class Key>
Entry& entry_for(std::vector<Entry>& entries, Key Entry::*member, const Key& key) {
  const auto found = std::ranges::find(entries, key, member);
  return found != entries.end() ? *found : entries.emplace_back(Entry{key, {}});
}

}  // namespace

PropertyPriority priority_of(const AnimatedProperty& target) {
  const auto* const property = std::get_if<style::Property>(&target);
  if (property == nullptr) {
    return PropertyPriority::variables;
  }
  return style::is_basis(*property) ? PropertyPriority::basis : PropertyPriority::rest;
}

AnimatedStyle::AnimatedStyle(style::ElementView element, const style::CascadedStyle& base,
                             const style::ComputedStyle& parent, style::Resolver& resolver,
                             VariableTexts& texts)
    : element_(element),
      base_(base),
      parent_(parent),
      resolver_(resolver),
      texts_(texts),
      style_(base.style) {}

AnimationValue AnimatedStyle::get(const AnimatedProperty& target) const {
  resolver_.work().add(values_.longhands.size() + values_.variables.size());
  if (const auto* const property = std::get_if<style::Property>(&target)) {
    const auto found =
        std::ranges::find(values_.longhands, *property, &style::ValueSet::Entry::property);
    if (found != values_.longhands.end()) {
      return found->value;
    }
  } else if (const auto found = std::ranges::find(values_.variables, std::get<std::string>(target),
                                                  &style::AnimatedVariable::name);
             found != values_.variables.end()) {
    return to_variable_text(found->value, resolver_.work());
  }
  return read_animated_property(target, style_, resolver_);
}

std::vector<std::pair<AnimatedProperty, AnimationValue>> AnimatedStyle::values() const {
  std::vector<std::pair<AnimatedProperty, AnimationValue>> all;
  all.reserve(values_.longhands.size() + values_.variables.size());
  for (const style::ValueSet::Entry& entry : values_.longhands) {
    all.emplace_back(entry.property, entry.value);
  }
  for (const style::AnimatedVariable& variable : values_.variables) {
    all.emplace_back(std::string(variable.name),
                     to_variable_text(variable.value, resolver_.work()));
  }
  return all;
}

void AnimatedStyle::set(const AnimatedProperty& target, const AnimationValue& value) {
  has_stale_dependents_ = has_stale_dependents_ || priority_of(target) != PropertyPriority::rest;
  if (const auto* const property = std::get_if<style::Property>(&target)) {
    entry_for(values_.longhands, &style::ValueSet::Entry::property, *property).value =
        std::get<style::Value>(value);
    return;
  }
  std::optional<css::TokenSpan> tokens;
  if (const auto& text = std::get<VariableText>(value)) {
    const auto [kept, is_new] = texts_.try_emplace(*text);
    if (is_new) {
      resolver_.work().add(text->size() * steps_to_keep_variable_byte);
      kept->second.assign(kept->first, element_.element().position(), resolver_.work().task());
    }
    tokens = kept->second.tokens();
  }
  const std::string_view name = std::get<std::string>(target);
  resolver_.work().add(values_.variables.size());
  entry_for(values_.variables, &style::AnimatedVariable::name, name).value = tokens;
}

void AnimatedStyle::end_priority() {
  if (std::exchange(has_stale_dependents_, false)) {
    style_ = resolver_.resolve_animated(element_, parent_, values_);
  }
}

style::Value AnimatedStyle::compute(const style::DeclaredLonghand& declared,
                                    const style::DeclarationBlock& block) {
  const style::StyleBuilder current = builder();
  style::Substituter substituter(resolver_.subject(), resolver_.work());
  const style::SubstitutedValue value = substituter.value_of(declared, block, current);
  const auto* const keyword = std::get_if<css::WideKeyword>(&value);
  if (keyword != nullptr && css::is_reverting(*keyword)) {
    return style_.value(declared.property_in(style_));
  }
  return style::compute_value(declared, value, current);
}

VariableText AnimatedStyle::compute(const style::DeclaredVariable& declared) {
  const style::ElementValueResolver value_resolver(style_, parent_, resolver_.context());
  const css::Substitution::Context context{resolver_.subject(), value_resolver,
                                           style_.custom_properties().get(),
                                           parent_.custom_properties().get()};
  css::TokenStore store;
  return to_variable_text(resolver_.custom_properties().compute_keyframe(declared, context, store),
                          resolver_.work());
}

style::ComputedStyle AnimatedStyle::finish() && {
  end_priority();
  style::StyleBuilder finished = builder();
  for (const style::ValueSet::Entry& entry : values_.longhands) {
    finished.set(entry.property, entry.value);
  }
  return std::move(finished).finish();
}

}  // namespace panto::animation

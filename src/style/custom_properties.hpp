// The cascade of custom properties.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "css/variables.hpp"
#include "css/work_meter.hpp"
#include "style/active_rules.hpp"
#include "style/precedence.hpp"

namespace panto::style {

/// A custom property's value at one moment of an animation.
using AnimatedVariable = css::Variables::Entry;

class CustomProperties {
 public:
  using Pointer = std::shared_ptr<const css::Variables>;

  CustomProperties(const ActiveRules& active, css::WorkMeter& work);

  /// Null where there are none; `inherited` itself where the element changes nothing.
  Pointer compute(std::span<const CascadeEntry> entries, const Pointer& inherited,
                  std::span<const AnimatedVariable> animated) const;

  /// What a keyword other than the reverting ones gives. `inherited` may be null.
  std::optional<css::TokenSpan> keyword_value(std::string_view name, css::WideKeyword keyword,
                                              const css::Variables* inherited) const;
  /// Null for a property without `@property`.
  const css::PropertyRule* registration(std::string_view name) const;
  const ActiveRules::Registrations& registrations() const { return active_.registered_properties; }

 private:
  css::VariableDefinition define(std::string_view name, std::optional<css::TokenSpan> value,
                                 const css::Variables* inherited) const;

  const ActiveRules& active_;
  css::WorkMeter& work_;
  /// The initial values of registered properties.
  Pointer initial_;
};

}  // namespace panto::style

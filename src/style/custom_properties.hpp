// The cascade of custom properties.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "css/substitution.hpp"
#include "style/active_rules.hpp"
#include "style/precedence.hpp"

namespace panto::style {

/// A custom property's value at one moment of an animation.
using AnimatedVariable = css::Variables::Entry;

class CustomProperties {
 public:
  using Pointer = std::shared_ptr<const css::Variables>;

  struct Computed {
    /// Null where there are none; the inherited ones themselves where the element changes nothing.
    Pointer variables;
    /// If this is more than was known, they must be computed again once it is.
    css::Basis needed = css::Basis::none;
  };

  CustomProperties(const ActiveRules& active, const ComputeContext& context, css::WorkMeter& work);

  /// What the cascade chooses for an element.
  std::vector<css::VariableDefinition> choose(std::span<const CascadeEntry> entries,
                                              const Pointer& inherited,
                                              std::span<const AnimatedVariable> animated) const;
  /// `definitions` were chosen from `entries`. The variables of `context` are filled in.
  Computed compute(std::vector<css::VariableDefinition> definitions,
                   std::span<const CascadeEntry> entries, const Pointer& inherited,
                   css::Substitution::Context context) const;
  /// What a declaration in a keyframe comes to. A reverting keyword gives the element's own value.
  std::optional<css::TokenSpan> compute_keyframe(const DeclaredVariable& declared,
                                                 const css::Substitution::Context& context,
                                                 css::TokenStore& store) const;

  /// Null for a property without `@property`.
  const css::PropertyRule* registration(std::string_view name) const;
  const ActiveRules::Registrations& registrations() const { return active_.registered_properties; }

 private:
  /// `value` is as declared, and no reverting keyword. `inherited` may be null.
  css::VariableDefinition define(std::string_view name, const VariableValue& value,
                                 const css::Variables* inherited) const;
  /// Without a value.
  css::VariableDefinition definition_of(std::string_view name) const;

  const ActiveRules& active_;
  css::WorkMeter& work_;
  /// The initial values of registered properties.
  Pointer initial_;
};

}  // namespace panto::style

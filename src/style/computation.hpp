// From the declarations that apply to an element to its computed style.
#pragma once

#include <array>
#include <bitset>
#include <cstddef>
#include <span>
#include <vector>

#include "css/work_meter.hpp"
#include "style/custom_properties.hpp"
#include "style/precedence.hpp"
#include "style/properties/compute_context.hpp"
#include "style/properties/style_builder.hpp"
#include "style/substitution.hpp"

namespace panto::style {

class PropertySet {
 public:
  bool has(Property property) const { return bits_[static_cast<std::size_t>(property)]; }
  void add(Property property) { bits_.set(static_cast<std::size_t>(property)); }

 private:
  std::bitset<property_count> bits_;
};

/// A style, and what must be known to lay other values over it.
struct CascadedStyle {
  ComputedStyle style;
  PropertySet important;
  /// Those for which a presentation attribute would lose.
  PropertySet beyond_attributes;
  /// Whether it holds a value of the parent's that is not normally inherited.
  bool inherits_explicitly = false;
  /// Whether a value has read the element itself, as `attr()` does.
  bool reads_element = false;
};

/// What animation puts in place of the cascade's choices.
struct AnimatedValues {
  std::vector<ValueSet::Entry> longhands;
  std::vector<AnimatedVariable> variables;
};

/// Whether the values of other properties can depend on this one's, as `em` does on `font-size`.
constexpr bool is_basis(Property property) {
  return property <= Property::color;
}

/// The value that a declaration which does not revert gives in a style that is being built.
Value compute_value(const DeclaredLonghand& declared, const SubstitutedValue& value,
                    const StyleBuilder& builder);

class StyleComputer {
 public:
  StyleComputer(const ActiveRules& active, ComputeContext context, css::WorkMeter& work)
      : context_(std::move(context)), work_(work), custom_properties_(active, context_, work) {}

  /// `matches` are sorted. Computing the root's style makes it what `rem` refers to.
  CascadedStyle compute(std::span<const MatchedBlock> matches, const ComputedStyle& parent,
                        const AnimatedValues& animated, css::SubstitutionHost& host, bool is_root);

  const ComputeContext& context() const { return context_; }
  const CustomProperties& custom_properties() const { return custom_properties_; }

 private:
  struct CascadedValue {
    const DeclaredLonghand* declared = nullptr;
    const MatchedBlock* match = nullptr;
    const Value* animated = nullptr;
  };

  /// What one element's computation carries along.
  struct Pass {
    css::SubstitutionHost& host;
    bool is_root = false;
    Substituter substituter;
    std::vector<css::VariableDefinition> variables;
    CascadedStyle result;
  };

  /// Without a style that gives the flow, flow-relative declarations are left out. Says whether
  /// there are any.
  bool choose(const AnimatedValues& animated, const ComputedStyle* flow);
  CascadedValue strongest_below(const Ceiling& ceiling, Property property,
                                const ComputedStyle& flow);
  void apply_basis(Pass& pass, StyleBuilder& builder);
  css::Basis compute_variables(css::Basis known, const Pass& pass, StyleBuilder& builder);
  void apply_each(std::span<const Property> properties, Pass& pass, StyleBuilder& builder);
  void apply(Property property, Pass& pass, StyleBuilder& builder);

  ComputeContext context_;
  css::WorkMeter& work_;
  CustomProperties custom_properties_;

  std::vector<CascadeEntry> entries_;
  /// The properties with an entry in `choices_`, in order.
  std::vector<Property> chosen_;
  std::array<CascadedValue, property_count> choices_{};
};

}  // namespace panto::style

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
Value compute_value(Property property, const SubstitutedValue& value, const StyleBuilder& builder);

class StyleComputer {
 public:
  StyleComputer(const ActiveRules& active, ComputeContext context, css::WorkMeter& work)
      : context_(std::move(context)), work_(work), custom_properties_(active, work) {}

  /// `matches` are sorted. Computing the root's style makes it what `rem` refers to.
  CascadedStyle compute(std::span<const MatchedBlock> matches, const ComputedStyle& parent,
                        const AnimatedValues& animated, bool is_root);

  const ComputeContext& context() const { return context_; }
  const CustomProperties& custom_properties() const { return custom_properties_; }

 private:
  struct CascadedValue {
    const DeclaredLonghand* declared = nullptr;
    const MatchedBlock* match = nullptr;
    const Value* animated = nullptr;
  };

  void choose(const AnimatedValues& animated);
  CascadedValue strongest_below(CascadeLevel ceiling, Property property);
  void apply(Property property, Substituter& substituter, StyleBuilder& builder,
             CascadedStyle& result);

  ComputeContext context_;
  css::WorkMeter& work_;
  CustomProperties custom_properties_;

  std::vector<CascadeEntry> entries_;
  /// The properties with an entry in `choices_`, in order.
  std::vector<Property> chosen_;
  std::array<CascadedValue, property_count> choices_{};
};

}  // namespace panto::style

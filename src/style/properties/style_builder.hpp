#pragma once

#include <memory>

#include "style/properties/compute_context.hpp"
#include "style/properties/computed_style.hpp"
#include "style/properties/declaration.hpp"

namespace panto::style {

/// Makes one element's style. Give it properties in the order of `Property`, so that the font and
/// the colour scheme are known when `em` and `light-dark()` need them; among values that are not
/// relative the order is free. `parent` and `context` must outlive it.
class StyleBuilder {
 public:
  /// Starts as an element without declarations.
  StyleBuilder(const ComputedStyle& parent, const ComputeContext& context);
  /// Starts from `base`, to lay animated values over it.
  StyleBuilder(ComputedStyle base, const ComputedStyle& parent, const ComputeContext& context);

  void apply(Property property, const SpecifiedValue& value);
  void set(Property property, const Value& value);
  void set_inherited(Property property) { set(property, parent_.value(property)); }
  void set_custom_properties(std::shared_ptr<const css::Variables> custom);

  /// What `apply` would set.
  Value compute(Property property, const SpecifiedValue& value) const;
  /// As it stands. Do not copy it before `finish`: the builder goes on changing its parts.
  const ComputedStyle& style() const { return style_; }
  const ComputedStyle& parent() const { return parent_; }
  const ComputeContext& context() const { return context_; }

  ComputedStyle finish() && { return std::move(style_); }

 private:
  void store(Property property, const Value& value);

  ComputedStyle style_;
  const ComputedStyle& parent_;
  const ComputeContext& context_;
  // The style's two parts, once this builder has copies of its own to change.
  ValueSet* inherited_ = nullptr;
  ValueSet* own_ = nullptr;
};

}  // namespace panto::style

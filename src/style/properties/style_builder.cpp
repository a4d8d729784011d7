#include "style/properties/style_builder.hpp"

#include <utility>

#include "style/properties/table.hpp"
#include "style/properties/value_type.hpp"

namespace panto::style {
namespace {

FontSize scaled_by_math_depth(const ComputedStyle& style, const ComputedStyle& parent,
                              const ComputeContext& context) {
  const FontSize& size = style.font_size();
  if (size.basis != FontSizeBasis::math) {
    return size;
  }
  const bool measures = style.math_depth() != parent.math_depth() && context.measure_font;
  const ScriptScales scales =
      measures ? context.measure_font(parent).script_scales : ScriptScales();
  const double scale = math_font_scale(parent.math_depth(), style.math_depth(), scales);
  return {css::to_finite(size.amount * scale), FontSizeBasis::parent};
}

/// Replaces `shared` by a copy that only the caller knows.
ValueSet* unshare(std::shared_ptr<const ValueSet>& shared) {
  std::shared_ptr<ValueSet> copy =
      shared ? std::make_shared<ValueSet>(*shared) : std::make_shared<ValueSet>();
  ValueSet* const changeable = copy.get();
  shared = std::move(copy);
  return changeable;
}

// CSS Text Level 3, section 6.1, and for the heading cell HTML, section 15.3.8.
TextAlign computed_text_align(TextAlign specified, const ComputedStyle& parent) {
  using enum TextAlign;
  const TextAlign inherited = parent.text_align();
  if (specified == center_by_default) {
    return inherited == start ? center : inherited;
  }
  if (specified == match_parent && (inherited == start || inherited == end)) {
    return (inherited == start) == (parent.direction() == Direction::ltr) ? left : right;
  }
  return specified == match_parent ? inherited : specified;
}

}  // namespace

StyleBuilder::StyleBuilder(const ComputedStyle& parent, const ComputeContext& context)
    : parent_(parent), context_(context) {
  style_.inherited_ = parent.inherited_;
  style_.custom_ = parent.custom_;
  style_.ancestry_ = parent.ancestry_;
}

StyleBuilder::StyleBuilder(ComputedStyle base, const ComputedStyle& parent,
                           const ComputeContext& context)
    : style_(std::move(base)), parent_(parent), context_(context) {}

Value StyleBuilder::compute(Property property, const SpecifiedValue& value) const {
  // The properties that choose the font are measured by the parent's.
  const ComputedStyle& measured = property < Property::line_height ? parent_ : style_;
  return value.compute(property, ElementValueResolver(measured, parent_, context_));
}

void StyleBuilder::apply(Property property, const SpecifiedValue& value) {
  if (value.is_relative()) {
    set(property, compute(property, value));
  } else {
    set(property, value.value());
  }
}

void StyleBuilder::set(Property property, const Value& value) {
  store(property, value);
  if (property == Property::font_size || property == Property::font_family) {
    const FontSize size = scaled_by_math_depth(style_, parent_, context_);
    store(Property::font_size,
          make_value(fitted_to_family(size, style_.font_family(), parent_.font_size())));
  } else if (property == Property::text_align) {
    store(property, make_value(computed_text_align(style_.text_align(), parent_)));
  }
}

void StyleBuilder::store(Property property, const Value& value) {
  if (!is_inherited(property)) {
    own_ = own_ != nullptr ? own_ : unshare(style_.own_);
    own_->set(property, value);
  } else if (value != style_.value(property)) {
    inherited_ = inherited_ != nullptr ? inherited_ : unshare(style_.inherited_);
    inherited_->set(property, value);
  }
}

void StyleBuilder::set_custom_properties(std::shared_ptr<const css::Variables> custom) {
  style_.custom_ = std::move(custom);
}

}  // namespace panto::style

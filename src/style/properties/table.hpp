// What the property table says about each property, and animating values through it.
#pragma once

#include <optional>
#include <string_view>

#include "style/properties/property.hpp"
#include "style/properties/value.hpp"

namespace panto::style {

std::string_view name_of(Property property);
bool is_inherited(Property property);
/// Whether keyframes and transitions may change it.
bool is_animatable(Property property);

/// Clamps what animation has taken out of the property's range.
Value within_range(Property property, const Value& value);

// These keep the result within the property's range. Each gives nothing where the two values
// cannot be combined: interpolation is then discrete, and the others give the addend.
std::optional<Value> interpolate(Property property, const Value& from, const Value& to,
                                 double progress);
std::optional<Value> add(Property property, const Value& base, const Value& addend);
std::optional<Value> accumulate(Property property, const Value& base, const Value& addend,
                                double times = 1);

/// What a transition starts or ends with (CSS Transforms 1, section 7.3).
Value for_transition(Property property, const Value& value);

}  // namespace panto::style

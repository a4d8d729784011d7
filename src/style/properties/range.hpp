#pragma once

#include "style/properties/property.hpp"
#include "style/properties/value.hpp"

namespace panto::style {

/// Clamps what animation has taken out of the property's range.
Value within_range(Property property, const Value& value);

}  // namespace panto::style

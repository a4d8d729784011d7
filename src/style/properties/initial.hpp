#pragma once

#include "style/properties/property.hpp"
#include "style/properties/value.hpp"

namespace panto::style {

/// What the keyword `initial` gives. That is `initial_value`, which elements have without any
/// declaration, except that SVG elements start with a `transform-origin` of 0 0 while the keyword
/// means 50% 50% (CSS Transforms 1, section 5).
const Value& value_of_initial_keyword(Property property);

}  // namespace panto::style

// What the HTML Standard says of an element that nobody has touched, for selectors.
#pragma once

#include <string_view>

#include "css/element_state.hpp"
#include "css/work_meter.hpp"
#include "dom/element.hpp"

namespace panto::style {

/// Section 4.16.3.
bool has_html_state(const dom::Element& element, css::ElementState state, css::WorkMeter& work);

/// The names of the attributes that `has_html_state` reads, parted by spaces.
inline constexpr std::string_view html_state_attributes =
    "checked contenteditable disabled is max min multiple name open placeholder readonly required "
    "selected size type value";

}  // namespace panto::style

// The styles of pseudo-elements (CSS Pseudo-Elements Level 4).
#pragma once

#include <optional>

#include "layout/core/styled_element.hpp"

namespace panto::layout {

using css::PseudoElement;

/// Inheriting from `parent`, and with only the properties that apply to it. Nothing where no rule
/// selects it.
std::optional<StyledElement> style_pseudo_element(const StyledElement& originating,
                                                  PseudoElement pseudo_element,
                                                  const style::ComputedStyle& parent);

/// For one that is there whether or not a rule selects it. It inherits from `parent`.
StyledElement style_part(const StyledElement& parent, PseudoElement pseudo_element);

}  // namespace panto::layout

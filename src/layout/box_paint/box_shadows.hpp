// `box-shadow` (CSS Backgrounds and Borders Level 3, section 6).
#pragma once

#include "layout/box_paint/rounded_box.hpp"
#include "layout/core/budget.hpp"
#include "layout/core/styled_element.hpp"

namespace panto::layout {

/// Outer shadows lie below the background, and inner ones above it.
enum class ShadowSide : std::uint8_t { outer, inner };

void paint_box_shadows(Budget& budget, const StyledElement& styled, const BoxAreas& areas,
                       ShadowSide side, Nodes& nodes);

}  // namespace panto::layout

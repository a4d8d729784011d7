// CSS Motion Path Level 1.
#pragma once

#include <optional>

#include "layout/core/styled_element.hpp"

namespace panto::layout {

/// The offset transform, in the space whose origin is the transform origin; nothing without an
/// `offset-path`. `box` is the element's transform reference box.
std::optional<Matrix> offset_transform(const StyledElement& styled, const Box& box);

}  // namespace panto::layout

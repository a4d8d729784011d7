// The `fieldset` and `legend` elements (HTML, section 15.3.12).
#pragma once

#include <optional>

#include "layout/core/styled_element.hpp"

namespace panto::layout {

/// The legend that lies in the fieldset's border, made a block.
std::optional<StyledElement> rendered_legend(const StyledElement& fieldset);

/// The anonymous box that holds the rest, and lays it out as the fieldset's `display` says.
StyledElement fieldset_content(const StyledElement& fieldset);

}  // namespace panto::layout

// Which elements are rendered (SVG 2, sections 3.2 and 5.7).
#pragma once

#include "layout/core/styled_element.hpp"

namespace panto::layout {

/// Whether the tag is of a shape, text, image or container that is drawn where it stands.
bool is_graphic(dom::Tag tag);

/// Whether elements of this kind are drawn where they stand, as `defs` and `mask` are not.
bool is_rendered_kind(const dom::Element& element, const InheritedState& inherited);

/// Whether `requiredExtensions` and `systemLanguage` allow the element.
bool passes_conditions(const SampledElement& sampled);

/// The child that a `switch` renders, or null.
const dom::Element* chosen_branch(const SampledElement& switch_element);

}  // namespace panto::layout

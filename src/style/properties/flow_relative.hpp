// Flow-relative properties (CSS Logical Properties Level 1). Each is read as the physical one that
// it is in horizontal text that runs to the right, and turned when an element's flow is known.
#pragma once

#include <span>
#include <string_view>

#include "style/properties/property.hpp"

namespace panto::style {

class ComputedStyle;

struct FlowRelativeName {
  std::string_view name;
  /// A longhand or shorthand; the same name for a shorthand that has no physical counterpart.
  std::string_view meaning;
};

std::span<const FlowRelativeName> flow_relative_names();

/// What a flow-relative property that was read as `property` sets in this style.
Property in_flow_of(const ComputedStyle& style, Property property);

}  // namespace panto::style

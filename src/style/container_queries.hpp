// Putting the conditions of `@container` to an element's ancestors.
#pragma once

#include "css/substitution.hpp"
#include "style/properties/compute_context.hpp"

namespace panto::style {

/// For an element that inherits from `parent`. `host` serves the functions in the query.
bool matches_container(const css::ContainerCondition& condition, const ComputedStyle& parent,
                       css::SubstitutionHost& host, const ComputeContext& context,
                       css::WorkMeter& work);

}  // namespace panto::style

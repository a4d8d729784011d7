#pragma once

#include "dom/document.hpp"
#include "style/rule_set.hpp"

namespace panto::style {

/// Warns of the unsupported declarations in style sheets: with `Code::unused` where no element
/// matches the rule, and else with `Code::unsupported`. A rule's conditions are taken to hold.
void warn_of_unsupported_declarations(const RuleSet& rules, const dom::Document& document,
                                      Task& task);

}  // namespace panto::style

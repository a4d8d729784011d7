#pragma once

#include <string_view>

#include "style/counter_styles/systems.hpp"

namespace panto::style {

struct CounterStyleDefinition {
  const css::CounterStyleRule* rule = nullptr;
  decltype(&initial_representation) algorithm = initial_representation;
};

/// One of CSS Counter Styles Level 3, sections 6 and 7, by its name in lower case. Its rule is null
/// for any other name.
CounterStyleDefinition find_predefined_counter_style(std::string_view name);

/// The name by which a style is known: only those of predefined styles ignore case (section 3).
std::string_view canonical_counter_style_name(std::string_view name);

}  // namespace panto::style

// The predefined styles that no `system` describes (CSS Counter Styles Level 3, section 7).
#pragma once

#include "style/counter_styles/systems.hpp"

namespace panto::style {

/// These take the ten digits from the rule's symbols, and then the markers of tens, hundreds and
/// thousands. The value is from 0 to 9999.
std::optional<CounterSymbols> formal_chinese(const css::CounterStyleRule& rule, std::int64_t value);
std::optional<CounterSymbols> informal_chinese(const css::CounterStyleRule& rule,
                                               std::int64_t value);

/// Takes the nine units from the rule's symbols, then the nine tens, 100 and 10000.
std::optional<CounterSymbols> ethiopic_numeric(const css::CounterStyleRule& rule,
                                               std::int64_t value);

}  // namespace panto::style

// The algorithms of the `system` descriptor (CSS Counter Styles Level 3, section 3.1).
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "css/counter_style_rule.hpp"

namespace panto::style {

/// Views of a rule's symbols, in the order that they are written.
using CounterSymbols = std::vector<std::string_view>;

/// A longer representation gives way to the fallback style. Section 2 asks for at least 60.
inline constexpr std::size_t most_counter_symbols = 120;

/// Nothing where the system cannot represent the value.
std::optional<CounterSymbols> initial_representation(const css::CounterStyleRule& rule,
                                                     std::int64_t value);

/// What `range: auto` comes to.
css::CounterRange natural_range(css::CounterSystem system);
bool uses_negative_sign(css::CounterSystem system);

}  // namespace panto::style

// The types that `@property` gives custom properties (CSS Properties and Values API Level 1).
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "css/token_store.hpp"
#include "css/values/unit.hpp"
#include "css/work_meter.hpp"

namespace panto::css {

/// A syntax is such as "<length>+ | auto", or "*" for anything.
bool is_valid_syntax(std::string_view syntax);
bool matches_syntax(TokenSpan value, std::string_view syntax, WorkMeter& work);
/// The computed value (section 2.4). Nothing if the value does not match.
std::optional<TokenSpan> compute_with_syntax(TokenSpan value, std::string_view syntax,
                                             const ValueResolver& value_resolver, TokenStore& store,
                                             WorkMeter& work);

/// How much of an element's own style a typed value needs (section 2.7.2), in the order in which
/// that is computed. The colour scheme goes with the font.
enum class Basis : std::uint8_t { none, font, line_height };

Basis basis_of(TokenSpan value, bool is_on_root);
/// Whether it is the same for any element, as an initial value must be.
bool is_computationally_independent(TokenSpan value);

/// The text of `from * from_weight + to * to_weight`. Nothing unless both values are of one type of
/// the syntax that can be interpolated.
std::optional<std::string> weighted_sum(TokenSpan from, double from_weight, TokenSpan to,
                                        double to_weight, std::string_view syntax);

}  // namespace panto::css

// The types that `@property` gives custom properties (CSS Properties and Values API Level 1).
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "css/token.hpp"
#include "css/work_meter.hpp"

namespace panto::css {

/// `syntax` is such as "<length>+ | auto", or "*" for anything.
bool matches_syntax(TokenSpan value, std::string_view syntax, WorkMeter& work);

/// The text of `from * from_weight + to * to_weight`. Nothing unless both values are of one type of
/// the syntax that can be interpolated.
std::optional<std::string> weighted_sum(TokenSpan from, double from_weight, TokenSpan to,
                                        double to_weight, std::string_view syntax);

}  // namespace panto::css

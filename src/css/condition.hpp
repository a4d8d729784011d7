// The `not`, `and` and `or` that media queries and `@supports` share.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "css/cursor.hpp"

namespace panto::css {

/// Kleene's logic (Media Queries Level 4, section 3.1): `and` is the least, `or` the greatest.
enum class Truth : std::uint8_t { no, unknown, yes };

constexpr Truth truth_of(bool is_true) {
  return is_true ? Truth::yes : Truth::no;
}
constexpr Truth negation_of(Truth truth) {
  return truth == Truth::unknown ? truth : truth_of(truth == Truth::no);
}

/// Evaluates a function, or parentheses that hold no further condition, from its token and inside.
using TestEvaluator = std::function<Truth(const Token& opening, Cursor inside)>;

/// Evaluates all that the cursor holds. Empty if that is not a condition.
std::optional<Truth> evaluate_condition(Cursor cursor, const TestEvaluator& evaluate_test);

}  // namespace panto::css

// The argument grammars of the arbitrary substitution functions (CSS Values 5, appendix A).
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "css/cursor.hpp"

namespace panto::css {

/// `dashed` is a call of an `@function`.
enum class SubstitutionFunction : std::uint8_t { var, env, attr, conditional, inherit, dashed };

std::optional<SubstitutionFunction> substitution_function_of(const Token& token);
bool has_substitutions(TokenSpan value);

/// Whether a custom property, or any declaration with a substitution function, may have this value.
bool is_valid_unparsed_value(TokenSpan value);

/// The arguments of `var()`, `env()`, `attr()` and `inherit()`.
struct Reference {
  TokenSpan subject;
  std::optional<TokenSpan> fallback;
};
Reference split_reference(Cursor arguments);

struct Branch {
  TokenSpan condition;
  TokenSpan value;
};
/// The arguments of `if()`. Empty if they are invalid.
std::vector<Branch> split_branches(Cursor arguments);

/// The arguments of a dashed function, each without the braces that let it hold commas. Nothing if
/// they are invalid.
std::optional<std::vector<TokenSpan>> split_arguments(Cursor arguments);

}  // namespace panto::css

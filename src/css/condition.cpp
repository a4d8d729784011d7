#include "css/condition.hpp"

#include <algorithm>

#include "base/nesting.hpp"

namespace panto::css {
namespace {

std::optional<Truth> take_condition_term(Cursor& cursor, const TestEvaluator& evaluate_test) {
  const Cursor inside = cursor.contents();
  const Token& opening = cursor.take();
  if (opening.is(TokenType::parentheses)) {
    require_stack_room(opening.position);
    if (const std::optional<Truth> nested = evaluate_condition(inside, evaluate_test)) {
      return nested;
    }
  } else if (!opening.is(TokenType::function)) {
    return std::nullopt;
  }
  return evaluate_test(opening, inside);
}

}  // namespace

std::optional<Truth> evaluate_condition(Cursor cursor, const TestEvaluator& evaluate_test) {
  const bool is_negated = cursor.take_ident("not");
  std::optional<Truth> truth = take_condition_term(cursor, evaluate_test);
  if (truth && is_negated) {
    return cursor.at_end() ? std::optional(negation_of(*truth)) : std::nullopt;
  }
  const bool needs_all = cursor.peek().is_ident("and");
  while (truth && cursor.take_ident(needs_all ? "and" : "or")) {
    const std::optional<Truth> next = take_condition_term(cursor, evaluate_test);
    if (!next) {
      return std::nullopt;
    }
    truth = needs_all ? std::min(*truth, *next) : std::max(*truth, *next);
  }
  return cursor.at_end() ? truth : std::nullopt;
}

}  // namespace panto::css

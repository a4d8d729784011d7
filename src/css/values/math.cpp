#include "css/values/math.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <limits>
#include <numbers>
#include <utility>

#include "base/strings.hpp"
#include "css/values/keyword.hpp"
#include "geometry/point.hpp"

namespace panto::css {
namespace {

/// The power of each `NumericType` but `number` (section 10.9), so that `1px * 1px / 1em` is a
/// length.
using Powers = std::array<int, static_cast<std::size_t>(NumericType::number)>;

constexpr Powers powers_of(NumericType type) {
  Powers powers{};
  if (type != NumericType::number) {
    powers[static_cast<std::size_t>(type)] = 1;
  }
  return powers;
}

struct TypedCalculation {
  Powers powers{};
  Calculation value;

  bool is(NumericType type) const { return powers == powers_of(type); }
};

// Of what must wait for a percentage or a channel. Section 10.8 has a function with more terms than
// are supported be invalid, and asks for at least 32.
constexpr std::size_t most_calculation_steps = 1024;

enum class Arity : std::uint8_t { one, two, many };

/// All arguments have one type. Where `takes` or `gives` is empty, that type may be any, and is the
/// result's.
struct MathFunction {
  std::string_view name;
  MathOperator op;
  Arity arity;
  std::optional<NumericType> takes;
  std::optional<NumericType> gives;
};

constexpr auto math_functions = std::to_array<MathFunction>({
    {"min", MathOperator::min, Arity::many},
    {"max", MathOperator::max, Arity::many},
    {"hypot", MathOperator::hypot, Arity::many},
    {"mod", MathOperator::mod, Arity::two},
    {"rem", MathOperator::rem, Arity::two},
    {"abs", MathOperator::abs, Arity::one},
    {"sign", MathOperator::sign, Arity::one, std::nullopt, NumericType::number},
    {"sqrt", MathOperator::sqrt, Arity::one, NumericType::number},
    {"exp", MathOperator::exp, Arity::one, NumericType::number},
    {"pow", MathOperator::pow, Arity::two, NumericType::number},
    {"sin", MathOperator::sin, Arity::one, NumericType::angle, NumericType::number},
    {"cos", MathOperator::cos, Arity::one, NumericType::angle, NumericType::number},
    {"tan", MathOperator::tan, Arity::one, NumericType::angle, NumericType::number},
    {"asin", MathOperator::asin, Arity::one, NumericType::number, NumericType::angle},
    {"acos", MathOperator::acos, Arity::one, NumericType::number, NumericType::angle},
    {"atan", MathOperator::atan, Arity::one, NumericType::number, NumericType::angle},
    {"atan2", MathOperator::atan2, Arity::two, std::nullopt, NumericType::angle},
});

std::optional<double> math_constant(std::string_view name) {
  constexpr double infinity = std::numeric_limits<double>::infinity();
  constexpr std::array values{std::numbers::e, std::numbers::pi, infinity, -infinity,
                              std::numeric_limits<double>::quiet_NaN()};
  const std::optional<std::size_t> index = find_keyword("e pi infinity -infinity nan", name);
  return index ? std::optional(values[*index]) : std::nullopt;
}

/// Applies an operator to two terms of one type.
bool combine(TypedCalculation& first, MathOperator op,
             const std::optional<TypedCalculation>& second) {
  if (!second || second->powers != first.powers) {
    return false;
  }
  first.value.apply(op, second->value);
  return true;
}

/// Its functions may move the reader and then fail.
class MathParser {
 public:
  explicit MathParser(const MathContext& context) : context_(context) {}

  /// What may stand outside a math function too.
  std::optional<TypedCalculation> value(Reader& in) const {
    if (in.peek().is(TokenType::function)) {
      const std::string_view name = in.peek().text;
      return take_inside(in, [&](Reader& arguments) { return call(name, arguments); });
    }
    const Token& token = in.take();
    switch (token.type) {
      case TokenType::number:
        return TypedCalculation{{}, Calculation(token.number)};
      case TokenType::percentage:
        return percentage(token.number);
      case TokenType::dimension:
        return dimension(token, in);
      case TokenType::ident:
        return variable(token.text);
      default:
        return std::nullopt;
    }
  }

 private:
  TypedCalculation percentage(double percent) const {
    if (context_.percentages_are_lengths) {
      return {powers_of(NumericType::length), Calculation({0, percent})};
    }
    return {powers_of(NumericType::percentage), Calculation(percent)};
  }

  static std::optional<TypedCalculation> dimension(const Token& token, const Reader& in) {
    const Unit* unit = find_unit(token.text);
    if (unit == nullptr) {
      return std::nullopt;
    }
    const double measure = unit->measure ? in.value_resolver().pixels_per(*unit->measure) : 1;
    return TypedCalculation{powers_of(static_cast<NumericType>(unit->dimension)),
                            Calculation(token.number * (unit->size * measure))};
  }

  std::optional<TypedCalculation> variable(std::string_view name) const {
    for (std::size_t index = 0; index < context_.variables.size(); ++index) {
      if (equals_ignoring_case(context_.variables[index], name)) {
        return TypedCalculation{{}, Calculation::variable(index)};
      }
    }
    return std::nullopt;
  }

  std::optional<TypedCalculation> operand(Reader& in) const {
    if (in.peek().is(TokenType::parentheses)) {
      return take_inside(in, [this](Reader& inside) { return sum(inside); });
    }
    if (in.peek().is(TokenType::ident)) {
      if (const std::optional<double> constant = math_constant(in.peek().text)) {
        in.take();
        return TypedCalculation{{}, Calculation(*constant)};
      }
    }
    return value(in);
  }

  std::optional<TypedCalculation> product(Reader& in) const {
    std::optional<TypedCalculation> result = operand(in);
    while (result && (in.peek().is_delim('*') || in.peek().is_delim('/'))) {
      const bool divides = in.take().is_delim('/');
      const std::optional<TypedCalculation> factor = operand(in);
      if (!factor) {
        return std::nullopt;
      }
      for (std::size_t i = 0; i < result->powers.size(); ++i) {
        result->powers[i] += divides ? -factor->powers[i] : factor->powers[i];
      }
      result->value.apply(divides ? MathOperator::divide : MathOperator::multiply, factor->value);
    }
    return result;
  }

  std::optional<TypedCalculation> sum(Reader& in) const {
    std::optional<TypedCalculation> result = product(in);
    while (result && in.follows_whitespace() &&
           (in.peek().is_delim('+') || in.peek().is_delim('-'))) {
      const MathOperator op = in.take().is_delim('+') ? MathOperator::add : MathOperator::subtract;
      if (!in.follows_whitespace() || !combine(*result, op, product(in))) {
        return std::nullopt;
      }
    }
    return result;
  }

  std::optional<TypedCalculation> next_argument(Reader& in) const {
    return in.take_comma() ? sum(in) : std::nullopt;
  }

  std::optional<TypedCalculation> call(std::string_view name, Reader& in) const {
    if (find_keyword("calc -webkit-calc", name)) {
      return sum(in);
    }
    if (equals_ignoring_case(name, "clamp")) {
      return clamp(in);
    }
    if (equals_ignoring_case(name, "round")) {
      return round(in);
    }
    if (equals_ignoring_case(name, "log")) {
      return logarithm(in);
    }
    if (equals_ignoring_case(name, "progress")) {
      return progress(in);
    }
    if (const auto which = find_keyword("sibling-index sibling-count", name)) {
      const SiblingRank rank = in.value_resolver().sibling_rank();
      return TypedCalculation{{}, Calculation(*which == 0 ? rank.index : rank.count)};
    }
    for (const MathFunction& function : math_functions) {
      if (equals_ignoring_case(function.name, name)) {
        return listed_function(function, in);
      }
    }
    return std::nullopt;
  }

  std::optional<TypedCalculation> listed_function(const MathFunction& function, Reader& in) const {
    std::optional<TypedCalculation> term = sum(in);
    if (!term) {
      return std::nullopt;
    }
    if (function.takes == NumericType::angle && term->is(NumericType::number)) {
      term->value.apply(MathOperator::multiply, Calculation(to_degrees(1)));
    } else if (function.takes && !term->is(*function.takes)) {
      return std::nullopt;
    }
    if (!apply_to_arguments(function, *term, in)) {
      return std::nullopt;
    }
    if (function.gives) {
      term->powers = powers_of(*function.gives);
    }
    return term;
  }

  /// Turns `term` from the first argument into the result.
  bool apply_to_arguments(const MathFunction& function, TypedCalculation& term, Reader& in) const {
    if (function.arity == Arity::one) {
      term.value.apply(function.op);
      return true;
    }
    if (function.arity == Arity::two) {
      return combine(term, function.op, next_argument(in));
    }
    if (function.op == MathOperator::hypot && in.at_end()) {
      term.value.apply(MathOperator::abs);
    }
    while (!in.at_end()) {
      if (!combine(term, function.op, next_argument(in))) {
        return false;
      }
    }
    return true;
  }

  std::optional<TypedCalculation> clamp(Reader& in) const {
    const bool has_least = !in.take_ident("none");
    const std::optional<TypedCalculation> least = has_least ? sum(in) : std::nullopt;
    std::optional<TypedCalculation> result = next_argument(in);
    if (!result || !in.take_comma() ||
        !(in.take_ident("none") || combine(*result, MathOperator::min, sum(in))) ||
        (has_least && !combine(*result, MathOperator::max, least))) {
      return std::nullopt;
    }
    return result;
  }

  std::optional<TypedCalculation> round(Reader& in) const {
    std::optional<std::size_t> strategy;
    if (in.peek().is(TokenType::ident)) {
      strategy = find_keyword("nearest up down to-zero", in.peek().text);
    }
    if (strategy) {
      in.take();
    }
    std::optional<TypedCalculation> result = strategy ? next_argument(in) : sum(in);
    const auto op = static_cast<MathOperator>(
        static_cast<std::size_t>(MathOperator::round_nearest) + strategy.value_or(0));
    if (!result ||
        !combine(*result, op,
                 in.at_end() ? TypedCalculation{{}, Calculation(1)} : next_argument(in))) {
      return std::nullopt;
    }
    return result;
  }

  std::optional<TypedCalculation> logarithm(Reader& in) const {
    std::optional<TypedCalculation> result = sum(in);
    std::optional<TypedCalculation> base =
        in.at_end() ? TypedCalculation{{}, Calculation(std::numbers::e)} : next_argument(in);
    if (!result || !base || !result->is(NumericType::number)) {
      return std::nullopt;
    }
    result->value.apply(MathOperator::log);
    base->value.apply(MathOperator::log);
    return combine(*result, MathOperator::divide, base) ? std::move(result) : std::nullopt;
  }

  // CSS Values 5, section 6.1.
  std::optional<TypedCalculation> progress(Reader& in) const {
    const bool is_clamped = !in.take_ident("no-clamp");
    std::optional<TypedCalculation> result = sum(in);
    const std::optional<TypedCalculation> start = next_argument(in);
    std::optional<TypedCalculation> range = next_argument(in);
    if (!result || !range || !combine(*result, MathOperator::subtract, start) ||
        !combine(*range, MathOperator::subtract, start)) {
      return std::nullopt;
    }
    result->value.apply(MathOperator::divide, range->value);
    if (is_clamped) {
      result->value.apply(MathOperator::min, Calculation(1));
      result->value.apply(MathOperator::max, Calculation(0));
    }
    return TypedCalculation{{}, result->value};
  }

  const MathContext& context_;
};

}  // namespace

std::optional<Numeric> take_numeric(Reader& in, const MathContext& context) {
  const bool is_calculated = in.peek().is(TokenType::function);
  return attempt(in, [&](Reader& ahead) -> std::optional<Numeric> {
    std::optional<TypedCalculation> term = MathParser(context).value(ahead);
    if (!term || term->value.step_count() > most_calculation_steps) {
      return std::nullopt;
    }
    for (int type = 0; type <= static_cast<int>(NumericType::number); ++type) {
      if (term->is(static_cast<NumericType>(type))) {
        return Numeric{static_cast<NumericType>(type), std::move(term->value), is_calculated};
      }
    }
    return std::nullopt;
  });
}

}  // namespace panto::css

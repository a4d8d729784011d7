#include "css/values/numeric.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "base/number.hpp"
#include "base/strings.hpp"
#include "css/values/math.hpp"

namespace panto::css {
namespace {

/// Of a type whose calculations have no variables, in its canonical unit.
std::optional<double> take_amount(Reader& in, NumericType type, NumericRange range = {}) {
  return attempt(in, [&](Reader& ahead) -> std::optional<double> {
    const std::optional<Numeric> numeric = take_numeric(ahead);
    if (!numeric || numeric->type != type) {
      return std::nullopt;
    }
    const double amount = to_finite(numeric->value.evaluate());
    const double clamped = std::clamp(amount, range.least, range.most);
    return numeric->is_calculated || clamped == amount ? std::optional(clamped) : std::nullopt;
  });
}

template <class Quantity>
std::optional<Quantity> as_quantity(std::optional<double> amount) {
  return amount ? std::optional(Quantity{*amount}) : std::nullopt;
}

struct LengthGrammar {
  bool percentages = false;
  bool numbers = false;
  bool negatives = true;
};

std::optional<Length> take_length_of(Reader& in, LengthGrammar grammar) {
  const Token& first = in.peek();
  if (!grammar.negatives && first.number < 0) {
    return std::nullopt;
  }
  const bool is_zero = first.is(TokenType::number) && first.number == 0;
  const bool takes_number = grammar.numbers || in.is_attribute() || is_zero;
  return attempt(in, [&](Reader& ahead) -> std::optional<Length> {
    const std::optional<Numeric> numeric =
        take_numeric(ahead, {.percentages_are_lengths = grammar.percentages});
    if (!numeric || !(numeric->type == NumericType::length ||
                      (numeric->type == NumericType::number && takes_number))) {
      return std::nullopt;
    }
    const Length length = Length::from_calculation(numeric->value);
    return grammar.negatives ? length : at_least_zero(length);
  });
}

}  // namespace

std::optional<double> take_number_in(Reader& in, NumericRange range) {
  return take_amount(in, NumericType::number, range);
}

std::optional<double> take_any_number(Reader& in) {
  return take_number_in(in, {});
}

std::optional<double> take_non_negative_number(Reader& in) {
  return take_number_in(in, non_negative);
}

std::optional<int> take_integer_in(Reader& in, NumericRange range) {
  if (in.peek().is(TokenType::number) && !in.peek().is_integer) {
    return std::nullopt;
  }
  const std::optional<double> number = take_number_in(in, range);
  return number ? std::optional(to_nearest_integer(*number)) : std::nullopt;
}

std::optional<int> take_integer(Reader& in) {
  return take_integer_in(in, {});
}

std::optional<Percentage> take_percentage_in(Reader& in, NumericRange range) {
  return as_quantity<Percentage>(take_amount(in, NumericType::percentage, range));
}

std::optional<double> take_factor_in(Reader& in, NumericRange range) {
  if (const std::optional<double> number = take_number_in(in, range)) {
    return number;
  }
  const std::optional<Percentage> percentage =
      take_percentage_in(in, {range.least * 100, range.most * 100});
  return percentage ? std::optional(percentage->percent / 100) : std::nullopt;
}

std::optional<double> take_factor(Reader& in) {
  return take_factor_in(in, {});
}

std::optional<double> take_alpha(Reader& in) {
  const std::optional<double> factor = take_factor(in);
  return factor ? std::optional(std::clamp(*factor, 0.0, 1.0)) : std::nullopt;
}

std::optional<Length> take_length(Reader& in) {
  return take_length_of(in, {});
}

std::optional<Length> take_non_negative_length(Reader& in) {
  return take_length_of(in, {.negatives = false});
}

std::optional<Length> take_length_percentage(Reader& in) {
  return take_length_of(in, {.percentages = true});
}

std::optional<Length> take_non_negative_length_percentage(Reader& in) {
  return take_length_of(in, {.percentages = true, .negatives = false});
}

std::optional<Length> take_user_length(Reader& in) {
  return take_length_of(in, {.percentages = true, .numbers = true});
}

std::optional<Length> take_non_negative_user_length(Reader& in) {
  return take_length_of(in, {.percentages = true, .numbers = true, .negatives = false});
}

std::optional<Angle> take_angle(Reader& in) {
  if (in.is_attribute() && in.peek().is(TokenType::number)) {
    return Angle{in.take().number};
  }
  return as_quantity<Angle>(take_amount(in, NumericType::angle));
}

std::optional<Angle> take_angle_or_zero(Reader& in) {
  if (in.peek().is(TokenType::number) && in.peek().number == 0) {
    return Angle{in.take().number};
  }
  return take_angle(in);
}

std::optional<Time> take_time(Reader& in) {
  return as_quantity<Time>(take_amount(in, NumericType::time));
}

std::optional<Time> take_non_negative_time(Reader& in) {
  return as_quantity<Time>(take_amount(in, NumericType::time, non_negative));
}

std::optional<double> take_resolution(Reader& in) {
  return take_amount(in, NumericType::resolution, non_negative);
}

std::optional<Length> parse_plain_length(std::string_view text) {
  const std::optional<double> number = take_number(text);
  if (number && (text.empty() || text == "px")) {
    return Length::from_pixels(*number);
  }
  return number && text == "%" ? std::optional(Length::from_percent(*number)) : std::nullopt;
}

}  // namespace panto::css

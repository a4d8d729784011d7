#include "css/values/length.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

#include "css/values/calculation.hpp"
#include "css/values/quantity.hpp"

namespace panto::css {

Length Length::from_calculation(const Calculation& calculation) {
  if (const Calculation::Linear* linear = calculation.as_linear()) {
    return {to_finite(linear->constant), to_finite(linear->percent.value_or(0)),
            linear->percent.has_value()};
  }
  Length length = from_percent(0);
  length.formula_ = std::make_shared<Calculation>(calculation);
  return length;
}

double Length::evaluate(double reference) const {
  return to_finite(formula_->evaluate(std::array{reference}));
}

std::optional<double> Length::as_percent() const {
  return has_percentage_ && pixels_ == 0 && !formula_ ? std::optional(percent_) : std::nullopt;
}

Calculation Length::to_calculation() const {
  if (formula_) {
    return *formula_;
  }
  return has_percentage_ ? Calculation({pixels_, percent_}) : Calculation(pixels_);
}

std::size_t Length::step_count() const {
  return formula_ ? formula_->step_count() : 0;
}

bool Length::operator==(const Length& other) const {
  if (formula_ || other.formula_) {
    return formula_ && other.formula_ && *formula_ == *other.formula_;
  }
  return pixels_ == other.pixels_ && percent_ == other.percent_ &&
         has_percentage_ == other.has_percentage_;
}

Length weighted_sum(const Length& one, double one_weight, const Length& other,
                    double other_weight) {
  if (one_weight == 1 && other_weight == 0) {
    return one;
  }
  if (one_weight == 0 && other_weight == 1) {
    return other;
  }
  Calculation sum = one.to_calculation();
  Calculation second = other.to_calculation();
  // Each animation of a property may add to the formula of the one below, so without a cap their
  // cost would be quadratic.
  constexpr std::size_t most_steps = 256;
  if (sum.step_count() + second.step_count() > most_steps) {
    return std::abs(one_weight) > std::abs(other_weight) ? one : other;
  }
  sum.apply(MathOperator::multiply, Calculation(one_weight));
  second.apply(MathOperator::multiply, Calculation(other_weight));
  sum.apply(MathOperator::add, second);
  return Length::from_calculation(sum);
}

std::string serialize(const Length& length) {
  return length.to_calculation().serialize_as_length();
}

Length at_least_zero(const Length& length) {
  Calculation calculation = length.to_calculation();
  if (const Calculation::Linear* linear = calculation.as_linear()) {
    const double percent = linear->percent.value_or(0);
    if (linear->constant >= 0 && percent >= 0) {
      return length;
    }
    if (linear->constant <= 0 && percent <= 0) {
      return {};
    }
  }
  calculation.apply(MathOperator::max, Calculation(0));
  return Length::from_calculation(calculation);
}

Length from_far_edge(const Length& length) {
  return weighted_sum(Length::from_percent(100), 1, length, -1);
}

}  // namespace panto::css

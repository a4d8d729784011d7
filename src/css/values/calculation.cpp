#include "css/values/calculation.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <string_view>
#include <utility>

#include "base/number.hpp"
#include "base/strings.hpp"
#include "css/values/keyword.hpp"
#include "css/values/quantity.hpp"
#include "geometry/point.hpp"

namespace panto::css {
namespace {

constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

constexpr bool is_unary(MathOperator op) {
  return op < MathOperator::add;
}

double operate(MathOperator op, double a) {
  switch (op) {
    case MathOperator::abs:
      return std::abs(a);
    case MathOperator::sign:
      return a == 0 || std::isnan(a) ? a : std::copysign(1, a);
    case MathOperator::sqrt:
      return std::sqrt(a);
    case MathOperator::exp:
      return std::exp(a);
    case MathOperator::log:
      return std::log(a);
    case MathOperator::sin:
      return std::sin(to_radians(a));
    case MathOperator::cos:
      return std::cos(to_radians(a));
    case MathOperator::tan:
      return std::tan(to_radians(a));
    case MathOperator::asin:
      return to_degrees(std::asin(a));
    case MathOperator::acos:
      return to_degrees(std::acos(a));
    default:
      return to_degrees(std::atan(a));
  }
}

double round_to_step(MathOperator strategy, double value, double step) {
  const double count = value / std::abs(step);
  double whole = std::floor(count + 0.5);
  if (strategy == MathOperator::round_up) {
    whole = std::ceil(count);
  } else if (strategy == MathOperator::round_down) {
    whole = std::floor(count);
  } else if (strategy == MathOperator::round_to_zero) {
    whole = std::trunc(count);
  }
  return whole == 0 ? 0 : whole * std::abs(step);
}

double floored_remainder(double a, double b) {
  const double remainder = std::fmod(a, b);
  return remainder != 0 && (remainder < 0) != (b < 0) ? remainder + b : remainder;
}

double operate(MathOperator op, double a, double b) {
  if (std::isnan(a) || std::isnan(b)) {
    return not_a_number;
  }
  switch (op) {
    case MathOperator::add:
      return a + b;
    case MathOperator::subtract:
      return a - b;
    case MathOperator::multiply:
      return a * b;
    case MathOperator::divide:
      return a / b;
    case MathOperator::min:
      return std::min(a, b);
    case MathOperator::max:
      return std::max(a, b);
    case MathOperator::hypot:
      return std::hypot(a, b);
    case MathOperator::pow:
      return std::pow(a, b);
    case MathOperator::atan2:
      return to_degrees(std::atan2(a, b));
    case MathOperator::mod:
      return floored_remainder(a, b);
    case MathOperator::rem:
      return std::fmod(a, b);
    default:
      return round_to_step(op, a, b);
  }
}

double value_of(const Calculation::Linear& linear, std::span<const double> variables) {
  return linear.percent ? linear.constant + *linear.percent * variables[0] / 100 : linear.constant;
}

/// A part of a calculation that is being written out. Calculations forget their units, so what
/// cannot be told to be a length is written as a number of pixels.
struct SerializedTerm {
  std::string text;
  bool is_length = false;
  bool is_constant = false;

  std::string as_number() const { return is_length ? concat("(", text, " / 1px)") : text; }
  std::string as_length() const {
    if (is_length) {
      return text;
    }
    return is_constant ? text + "px" : concat("(", text, " * 1px)");
  }
};

SerializedTerm write_linear(const Calculation::Linear& linear) {
  if (!linear.percent) {
    return {.text = format_number(to_finite(linear.constant)), .is_constant = true};
  }
  const std::string percent = format_number(to_finite(*linear.percent)) + "%";
  if (linear.constant == 0) {
    return {.text = percent, .is_length = true};
  }
  return {.text = concat("(", percent, linear.constant < 0 ? " - " : " + ",
                         format_number(to_finite(std::abs(linear.constant))), "px)"),
          .is_length = true};
}

std::string write_call(MathOperator op, const std::string& operands) {
  constexpr std::string_view names =
      "abs( sign( sqrt( exp( log( sin( cos( tan( asin( acos( atan( ( ( ( ( min( max( hypot( pow( "
      "atan2( mod( rem( round( round(up, round(down, round(to-zero,";
  const bool takes_angle = op >= MathOperator::sin && op <= MathOperator::tan;
  const bool gives_angle =
      (op >= MathOperator::asin && op <= MathOperator::atan) || op == MathOperator::atan2;
  const std::string call = concat(keyword_at(names, static_cast<std::size_t>(op)), operands,
                                  takes_angle ? " * 1deg)" : ")");
  return gives_angle ? concat("(", call, " / 1deg)") : call;
}

std::string_view separator_of(MathOperator op) {
  switch (op) {
    case MathOperator::add:
      return " + ";
    case MathOperator::subtract:
      return " - ";
    case MathOperator::multiply:
      return " * ";
    case MathOperator::divide:
      return " / ";
    default:
      return ", ";
  }
}

SerializedTerm write_operation(MathOperator op, const SerializedTerm& a, const SerializedTerm& b) {
  const std::string_view separator = separator_of(op);
  if (op == MathOperator::multiply && b.is_length) {
    return {write_call(op, concat(a.as_number(), separator, b.text)), true};
  }
  if (op == MathOperator::multiply || op == MathOperator::divide) {
    return {write_call(op, concat(a.text, separator, b.as_number())), a.is_length};
  }
  if (op == MathOperator::pow || op == MathOperator::atan2) {
    return {write_call(op, concat(a.as_number(), separator, b.as_number()))};
  }
  return {write_call(op, concat(a.as_length(), separator, b.as_length())), true};
}

}  // namespace

Calculation Calculation::variable(std::size_t index) {
  Calculation calculation;
  calculation.steps_.push_back({.kind = Instruction::Kind::variable, .variable = index});
  return calculation;
}

std::optional<double> Calculation::as_constant() const {
  return steps_.empty() && !linear_.percent ? std::optional(linear_.constant) : std::nullopt;
}

void Calculation::apply(MathOperator op) {
  if (as_constant()) {
    linear_.constant = operate(op, linear_.constant);
  } else {
    push_operation(op, nullptr);
  }
}

void Calculation::apply(MathOperator op, const Calculation& second) {
  if (as_constant() && second.as_constant()) {
    linear_.constant = operate(op, linear_.constant, second.linear_.constant);
  } else if (!fold_linear(op, second)) {
    push_operation(op, &second);
  }
}

bool Calculation::fold_linear(MathOperator op, const Calculation& second) {
  if (!steps_.empty() || !second.steps_.empty()) {
    return false;
  }
  const Linear a = linear_;
  const Linear b = second.linear_;
  const double constant = operate(op, a.constant, b.constant);
  if (op == MathOperator::add || op == MathOperator::subtract) {
    linear_ = {constant, operate(op, a.percent.value_or(0), b.percent.value_or(0))};
  } else if ((op == MathOperator::multiply || op == MathOperator::divide) && !b.percent) {
    linear_ = {constant, operate(op, a.percent.value_or(0), b.constant)};
  } else if (op == MathOperator::multiply && !a.percent) {
    linear_ = {constant, a.constant * b.percent.value_or(0)};
  } else {
    return false;
  }
  return true;
}

void Calculation::append_steps_to(std::vector<Instruction>& steps) const {
  if (steps_.empty()) {
    steps.push_back({.linear = linear_});
  } else {
    steps.insert(steps.end(), steps_.begin(), steps_.end());
  }
}

void Calculation::push_operation(MathOperator op, const Calculation* second) {
  if (steps_.empty()) {
    steps_.push_back({.linear = std::exchange(linear_, {})});
  }
  if (second != nullptr) {
    second->append_steps_to(steps_);
  }
  steps_.push_back({.kind = Instruction::Kind::operation, .op = op});
}

double Calculation::evaluate(std::span<const double> variables) const {
  if (steps_.empty()) {
    return value_of(linear_, variables);
  }
  std::vector<double> stack;
  for (const Instruction& step : steps_) {
    if (step.kind == Instruction::Kind::linear) {
      stack.push_back(value_of(step.linear, variables));
    } else if (step.kind == Instruction::Kind::variable) {
      stack.push_back(variables[step.variable]);
    } else if (is_unary(step.op)) {
      stack.back() = operate(step.op, stack.back());
    } else {
      const double second = stack.back();
      stack.pop_back();
      stack.back() = operate(step.op, stack.back(), second);
    }
  }
  return stack.back();
}

std::string Calculation::serialize_as_length() const {
  std::vector<Instruction> steps;
  append_steps_to(steps);
  std::vector<SerializedTerm> stack;
  for (const Instruction& step : steps) {
    if (step.kind != Instruction::Kind::operation) {
      stack.push_back(write_linear(step.linear));
    } else if (is_unary(step.op)) {
      stack.back() = {write_call(step.op, stack.back().as_number())};
    } else {
      const SerializedTerm second = std::move(stack.back());
      stack.pop_back();
      stack.back() = write_operation(step.op, stack.back(), second);
    }
  }
  const std::string text = stack.back().as_length();
  return text.starts_with('(') ? "calc" + text : text;
}

}  // namespace panto::css

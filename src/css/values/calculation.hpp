// Arithmetic that waits for its variables (CSS Values 4, section 10).
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace panto::css {

/// Angles are in degrees, and the operands of `sin`, `cos` and `tan` are angles.
enum class MathOperator : std::uint8_t {
  // Of one operand
  abs,
  sign,
  sqrt,
  exp,
  log,
  sin,
  cos,
  tan,
  asin,
  acos,
  atan,
  // Of two
  add,
  subtract,
  multiply,
  divide,
  min,
  max,
  hypot,
  pow,
  atan2,
  mod,
  rem,
  round_nearest,
  round_up,
  round_down,
  round_to_zero,
};

/// What can be worked out at once is, so most calculations are a constant, or a constant plus a
/// percentage. The rest are kept in postfix order, which needs no recursion however deep they are.
class Calculation {
 public:
  /// `constant`, plus `percent` hundredths of the first variable.
  struct Linear {
    double constant = 0;
    std::optional<double> percent;

    bool operator==(const Linear&) const = default;
  };

  Calculation() = default;
  explicit Calculation(double constant) : linear_{constant, std::nullopt} {}
  explicit Calculation(Linear linear) : linear_(linear) {}
  static Calculation variable(std::size_t index);

  /// Makes this the result of an operator whose first operand it was.
  void apply(MathOperator op);
  void apply(MathOperator op, const Calculation& second);

  /// Null if it is more than that.
  const Linear* as_linear() const { return steps_.empty() ? &linear_ : nullptr; }
  std::optional<double> as_constant() const;
  std::size_t step_count() const { return steps_.size(); }

  /// May be infinite or NaN.
  double evaluate(std::span<const double> variables = {}) const;
  /// As a length whose first variable is 100%.
  std::string serialize_as_length() const;

  bool operator==(const Calculation&) const = default;

 private:
  struct Instruction {
    enum class Kind : std::uint8_t { linear, variable, operation };

    Kind kind = Kind::linear;
    MathOperator op = MathOperator::add;
    std::size_t variable = 0;
    Linear linear;

    bool operator==(const Instruction&) const = default;
  };

  bool fold_linear(MathOperator op, const Calculation& second);
  void append_steps_to(std::vector<Instruction>& steps) const;
  void push_operation(MathOperator op, const Calculation* second);

  Linear linear_;
  std::vector<Instruction> steps_;
};

}  // namespace panto::css

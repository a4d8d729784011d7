// Reading a number, a dimension or a math function, and checking its type.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "css/values/calculation.hpp"
#include "css/values/reader.hpp"

namespace panto::css {

/// The first five are in the order of `Dimension`.
enum class NumericType : std::uint8_t {
  length,
  angle,
  time,
  frequency,
  resolution,
  percentage,
  number
};

struct Numeric {
  NumericType type = NumericType::number;
  /// In the type's canonical unit; 50 for the percentage `50%`.
  Calculation value;
  /// Whether it came from a math function, whose result is clamped and never out of range.
  bool is_calculated = false;
};

struct MathContext {
  /// Whether a percentage is a length, of which the first variable is 100%.
  bool percentages_are_lengths = false;
  /// Keywords that are numbers: the variables in order.
  std::span<const std::string_view> variables;
};

std::optional<Numeric> take_numeric(Reader& in, const MathContext& context = {});

}  // namespace panto::css

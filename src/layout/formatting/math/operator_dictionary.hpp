// MathML Core, appendix B.1.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "text/math_table.hpp"

namespace panto::layout {

enum class OperatorForm : std::uint8_t { infix, prefix, postfix };

struct OperatorProperties {
  static constexpr double default_space = 5.0 / 18;

  /// In ems.
  double lspace = default_space;
  double rspace = default_space;
  bool stretchy = false;
  bool symmetric = false;
  bool largeop = false;
  bool movablelimits = false;

  bool operator==(const OperatorProperties&) const = default;
};

/// Nothing where the dictionary lacks the operator in this form.
std::optional<OperatorProperties> find_operator(std::u32string_view content, OperatorForm form);

text::StretchAxis stretch_axis_of(char32_t character);

}  // namespace panto::layout

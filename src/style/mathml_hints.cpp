#include <algorithm>
#include <array>

#include "base/strings.hpp"
#include "style/presentational_hints.hpp"

namespace panto::style {
namespace {

HintValue hint_math_depth(std::string_view text) {
  const bool is_relative = text.starts_with('+') || text.starts_with('-');
  return is_relative ? concat("add(", text, ")") : std::string(text);
}

HintValue hint_math_style(std::string_view text) {
  if (equals_ignoring_case(text, "true")) {
    return "normal";
  }
  return equals_ignoring_case(text, "false") ? HintValue("compact") : std::nullopt;
}

struct MathHintRow {
  std::string_view attribute;
  std::string_view property;
  HintConversion convert;
};

constexpr auto math_hint_rows = std::to_array<MathHintRow>({
    {"dir", "direction", hint_as_written},
    {"displaystyle", "math-style", hint_math_style},
    {"mathbackground", "background-color", hint_as_written},
    {"mathcolor", "color", hint_as_written},
    {"mathsize", "font-size", hint_as_written},
    {"scriptlevel", "math-depth", hint_math_depth},
});

}  // namespace

PresentationalHints mathml_hints(const dom::Element& element) {
  PresentationalHints hints;
  for (const dom::Attribute attribute : element.attributes()) {
    const auto* const row =
        std::ranges::find(math_hint_rows, attribute.name, &MathHintRow::attribute);
    if (row != math_hint_rows.end()) {
      add_hint(hints, row->property, convert_hint(row->convert, trim(attribute.value)),
               attribute.position);
    }
  }
  return hints;
}

}  // namespace panto::style

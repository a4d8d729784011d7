// The declarations that attributes of HTML and MathML stand for, such as `bgcolor` or `mathsize`.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "dom/element.hpp"

namespace panto::style {

struct PresentationalHint {
  std::string_view property;
  /// Valid CSS.
  std::string value;
  Position position;
};

using PresentationalHints = std::vector<PresentationalHint>;

/// The HTML Standard, section 15.3.
PresentationalHints html_hints(const dom::Element& element);
/// MathML Core, sections 2.1.3 to 2.1.6.
PresentationalHints mathml_hints(const dom::Element& element);

/// Nothing where the attribute stands for no declaration.
using HintValue = std::optional<std::string>;
/// From an attribute's text to a property's.
using HintConversion = HintValue (*)(std::string_view text);

HintValue hint_as_written(std::string_view text);
/// Nothing for a text that is too long to be meant. One attribute may be read for many elements.
HintValue convert_hint(HintConversion convert, std::string_view text);
/// Browsers pass over an attribute that they cannot read without a word, and so does this.
void add_hint(PresentationalHints& hints, std::string_view property, HintValue value,
              Position position);

}  // namespace panto::style

#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "dom/element.hpp"

namespace panto::style {

/// A declaration that an HTML attribute stands for, such as `bgcolor` or `align`.
struct HtmlHint {
  std::string_view property;
  std::string value;
  Position position;
};

/// Browsers pass over an attribute that they cannot read without a word, and so does this.
void add_hint(std::vector<HtmlHint>& hints, std::string_view property,
              std::optional<std::string> value, Position position);

/// The presentational hints of the HTML Standard, section 15.3. Every value is valid CSS.
std::vector<HtmlHint> html_hints(const dom::Element& element);

}  // namespace panto::style

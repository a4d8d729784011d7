// What MathML's elements and attributes mean for style.
#pragma once

#include <string_view>
#include <vector>

#include "style/html_hints.hpp"

namespace panto::style {

/// For the user agent's origin.
std::string_view mathml_sheet();

/// The presentational hints of MathML Core, sections 2.1.3 to 2.1.6. Every value is valid CSS.
std::vector<HtmlHint> mathml_hints(const dom::Element& element);

}  // namespace panto::style

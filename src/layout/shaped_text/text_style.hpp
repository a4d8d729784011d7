// From computed styles to what fonts and shaping ask for. For SVG and HTML text alike.
#pragma once

#include <string_view>

#include "layout/core/styled_element.hpp"
#include "text/shaping.hpp"

namespace panto::layout {

/// Depends on inherited properties and the language alone.
struct TextStyle {
  /// Neighbouring runs for which this is equal can be shaped as one.
  text::ShapingStyle shaping;
  /// Of the first available font, in pixels.
  text::FontMetrics metrics;
};

/// For a horizontal line. `language` is that of the element.
TextStyle text_style_of(const StyledElement& styled, std::string_view language);

/// How glyphs stand in a vertical line.
text::Orientation vertical_orientation_of(const style::ComputedStyle& style);

/// From `xml:lang` or `lang`; `inherited` where the element has neither.
std::string_view language_of(const dom::Element& element, std::string_view inherited);
/// The same, looking at all its ancestors.
std::string_view language_of(const dom::Element& element);

}  // namespace panto::layout

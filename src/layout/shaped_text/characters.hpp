// What styles do to the characters of a text before it is shaped. For SVG and HTML text alike.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "style/properties/computed_style.hpp"
#include "text/bidi.hpp"

namespace panto::layout {

/// Changes `text` from `start` on, and maybe its length. What comes before tells where words begin.
void apply_text_transform(std::u32string& text, std::size_t start, style::TextTransform transform,
                          std::string_view language);

text::Direction text_direction_of(const style::ComputedStyle& style);

/// The control characters that stand for an inline element's `unicode-bidi` at its two ends (CSS
/// Writing Modes Level 4, section 2.4.2). Both are empty for `normal`.
struct BidiControls {
  std::u32string_view open;
  std::u32string_view close;
};

BidiControls bidi_controls_of(const style::ComputedStyle& style);

}  // namespace panto::layout

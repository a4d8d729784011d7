// From the font properties to what `src/text` asks for (CSS Fonts Level 4, sections 2 and 6).
#pragma once

#include <string_view>
#include <vector>

#include "style/properties/compute_context.hpp"
#include "style/properties/computed_style.hpp"
#include "text/font_set.hpp"
#include "text/shaping.hpp"

namespace panto::layout {

/// `language` is a BCP 47 tag, or empty.
text::FontRequest font_request_of(const style::ComputedStyle& style,
                                  std::string_view language = {});

/// For `ComputeContext::measure_font`.
style::FontProportions measure_font(const text::FontSet& fonts, const style::ComputedStyle& style,
                                    Task& task);

/// CSS Writing Modes Level 4, section 3.2: in the sideways modes, text is set as if horizontal.
bool has_vertical_typography(const style::ComputedStyle& style);

text::Slant slant_of(style::FontSlant slant);
void append_features(const style::FontSettings& settings, std::vector<text::Feature>& features);
void append_variations(const style::FontSettings& settings,
                       std::vector<text::Variation>& variations);

}  // namespace panto::layout

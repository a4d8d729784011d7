// What `@font-feature-values` and `@font-palette-values` say of the fonts of a style.
#pragma once

#include <vector>

#include "style/active_rules.hpp"
#include "style/properties/computed_style.hpp"
#include "text/font_request.hpp"

namespace panto::layout {

/// Empty, and quickly so, for a style that names no alternate and no palette.
std::vector<text::FamilySettings> family_settings_of(const style::ComputedStyle& style,
                                                     const style::ActiveRules& rules, Task& task);

text::Palette palette_of(css::PaletteKeyword keyword);

}  // namespace panto::layout

// `@font-feature-values` and `@font-palette-values` (CSS Fonts Level 4, sections 6.9 and 9.2).
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/task.hpp"
#include "css/syntax.hpp"
#include "css/values/keyword.hpp"
#include "panto/color.hpp"

namespace panto::css {

PANTO_KEYWORD_ENUM(AlternateKind, stylistic, styleset, character_variant, swash, ornaments,
                   annotation);

struct FontFeatureValuesRule {
  struct NamedValue {
    AlternateKind kind{};
    std::string_view name;
    /// Never empty.
    std::vector<std::uint32_t> indices;
  };

  std::vector<std::string> families;
  /// In the order written.
  std::vector<NamedValue> values;
};

PANTO_KEYWORD_ENUM(PaletteKeyword, normal, light, dark);

struct FontPaletteValuesRule {
  struct Override {
    std::uint32_t index = 0;
    panto::Color color;
  };

  std::string_view name;
  std::vector<std::string> families;
  OrKeyword<int, PaletteKeyword> base;
  std::vector<Override> overrides;
};

// Each is empty for an invalid rule. What is invalid within one is left out with a warning.
std::optional<FontFeatureValuesRule> parse_font_feature_values(const AtRule& rule, Task& task);
std::optional<FontPaletteValuesRule> parse_font_palette_values(const AtRule& rule, Task& task);

}  // namespace panto::css

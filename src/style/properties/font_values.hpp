// The font properties that name what `@font-feature-values` and `@font-palette-values` define.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "css/font_value_rules.hpp"
#include "style/properties/vocabulary.hpp"

namespace panto::style {

struct FontAlternates {
  struct Named {
    css::AlternateKind kind{};
    std::string name;

    bool operator==(const Named&) const = default;
  };

  bool has_historical_forms = false;
  std::vector<Named> named;

  bool operator==(const FontAlternates&) const = default;
};

struct FontPalette {
  css::PaletteKeyword keyword = css::PaletteKeyword::normal;
  /// Of a rule; or else empty.
  std::string name;

  bool operator==(const FontPalette&) const = default;
};

/// Adds the next keyword or function, unless one of its kind is there.
bool take_font_alternate(Reader& in, FontAlternates& alternates);
std::optional<FontAlternates> take_font_alternates(Reader& in);
std::optional<FontPalette> take_font_palette(Reader& in);

std::string serialize(const FontAlternates& alternates);
std::string serialize(const FontPalette& palette);

}  // namespace panto::style

// `font-size` (CSS Fonts 4, section 2.5). Browsers have a smaller default size for text whose only
// family is `monospace`, so a size remembers whether it derives from a default.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "style/properties/font.hpp"
#include "style/properties/vocabulary.hpp"

namespace panto::style {

PANTO_KEYWORD_ENUM(FontSizeKeyword, xx_small, x_small, small, medium, large, x_large, xx_large,
                   xxx_large);

enum class FontSizeBasis : std::uint8_t {
  absolute,
  /// That of the parent's size. No computed style has this.
  parent,
  /// The same, and still to be scaled by the change of `math-depth`.
  math,
  standard_default,
  monospace_default,
};

struct FontSize {
  double amount = 0;
  FontSizeBasis basis = FontSizeBasis::absolute;
  std::optional<FontSizeKeyword> keyword;

  double pixels() const { return amount; }
  bool operator==(const FontSize&) const = default;
};

std::optional<FontSize> take_font_size(Reader& in);

/// What `size` comes to for an element with these families.
FontSize fitted_to_family(FontSize size, const CommaList<FontFamily>& families,
                          const FontSize& parent);

std::string serialize(const FontSize& size);
FontSize weighted_sum(const FontSize& one, double one_weight, const FontSize& other,
                      double other_weight);

}  // namespace panto::style

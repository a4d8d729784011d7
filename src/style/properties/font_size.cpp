#include "style/properties/font_size.hpp"

#include <algorithm>
#include <array>
#include <cstddef>

#include "css/values/numeric.hpp"
#include "css/values/operations.hpp"

namespace panto::style {
namespace {

double keyword_pixels(FontSizeKeyword keyword, FontSizeBasis basis) {
  constexpr auto standard =
      std::to_array<double>({9, 10, 13, css::medium_font_size, 18, 24, 32, 48});
  constexpr auto monospace = std::to_array<double>({9, 10, 12, 13, 16, 20, 26, 39});
  return (basis == FontSizeBasis::monospace_default ? monospace : standard)
      .at(static_cast<std::size_t>(keyword));
}

bool measures_parent_font(const css::Token& token) {
  return token.is(css::TokenType::percentage) ||
         (token.is(css::TokenType::dimension) && css::find_keyword("em ex ch ic cap", token.text));
}

}  // namespace

std::optional<FontSize> take_font_size(Reader& in) {
  if (const std::optional<FontSizeKeyword> keyword = css::take_keyword<FontSizeKeyword>(in)) {
    constexpr FontSizeBasis basis = FontSizeBasis::standard_default;
    return FontSize{keyword_pixels(*keyword, basis), basis, keyword};
  }
  if (in.take_ident("math")) {
    return FontSize{em_of(in), FontSizeBasis::math};
  }
  constexpr double step = 1.2;
  if (in.take_ident("larger")) {
    return FontSize{css::to_finite(em_of(in) * step), FontSizeBasis::parent};
  }
  if (in.take_ident("smaller")) {
    return FontSize{em_of(in) / step, FontSizeBasis::parent};
  }
  const FontSizeBasis basis =
      measures_parent_font(in.peek()) ? FontSizeBasis::parent : FontSizeBasis::absolute;
  const std::optional<double> pixels = take_font_relative_pixels(in);
  return pixels ? std::optional(FontSize{*pixels, basis}) : std::nullopt;
}

FontSize fitted_to_family(FontSize size, const CommaList<FontFamily>& families,
                          const FontSize& parent) {
  if (size.basis == FontSizeBasis::parent) {
    size.basis = parent.basis;
  }
  const bool is_monospace =
      families.size() == 1 && families[0].is_generic && families[0].name == "monospace";
  const FontSizeBasis basis =
      is_monospace ? FontSizeBasis::monospace_default : FontSizeBasis::standard_default;
  if (size.basis == FontSizeBasis::absolute || size.basis == basis) {
    return size;
  }
  const double factor = keyword_pixels(FontSizeKeyword::medium, basis) /
                        keyword_pixels(FontSizeKeyword::medium, size.basis);
  return {
      size.keyword ? keyword_pixels(*size.keyword, basis) : css::to_finite(size.amount * factor),
      basis, size.keyword};
}

std::string serialize(const FontSize& size) {
  return css::serialize(size.amount) + "px";
}

FontSize weighted_sum(const FontSize& one, double one_weight, const FontSize& other,
                      double other_weight) {
  return {std::max(css::weighted_sum(one.amount, one_weight, other.amount, other_weight), 0.0)};
}

}  // namespace panto::style

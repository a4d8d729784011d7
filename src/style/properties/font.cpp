#include "style/properties/font.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <utility>

#include "base/strings.hpp"
#include "css/values/numeric.hpp"
#include "css/values/operations.hpp"

namespace panto::style {
namespace {

using css::TokenType;

/// Steps over one of the keywords, and gives the number in the same place.
template <std::size_t count>
std::optional<double> take_named_number(Reader& in, std::string_view keywords,
                                        const std::array<double, count>& numbers) {
  const std::optional<std::size_t> index =
      in.peek().is(TokenType::ident) ? css::find_keyword(keywords, in.peek().text) : std::nullopt;
  if (!index) {
    return std::nullopt;
  }
  in.take();
  return numbers[*index];
}

// Section 2.2.1.
double bolder_than(double weight) {
  if (weight < 350) {
    return 400;
  }
  return weight < 550 ? 700 : std::max(weight, 900.0);
}

double lighter_than(double weight) {
  if (weight < 550) {
    return std::min(weight, 100.0);
  }
  return weight < 750 ? 400 : 700;
}

}  // namespace

double em_of(const Reader& in) {
  return in.value_resolver().pixels_per(css::LengthBasis::em);
}

std::optional<double> take_font_relative_pixels(Reader& in) {
  const std::optional<Length> length = css::take_non_negative_length_percentage(in);
  if (!length) {
    return std::nullopt;
  }
  return css::to_finite(length->resolve(length->has_percentage() ? em_of(in) : 0));
}

std::optional<FontFamily> take_font_family(Reader& in) {
  if (std::optional<std::string> name = css::take_string(in)) {
    return FontFamily{std::move(*name)};
  }
  return css::attempt(in, [](Reader& ahead) -> std::optional<FontFamily> {
    std::string name;
    while (const css::Token* word = ahead.take(TokenType::ident)) {
      name += concat(name.empty() ? "" : " ", word->text);
    }
    if (name.empty() || css::is_reserved_name(name)) {
      return std::nullopt;
    }
    constexpr std::string_view generics =
        "serif sans-serif monospace cursive fantasy system-ui emoji math fangsong ui-serif "
        "ui-sans-serif ui-monospace ui-rounded -webkit-standard";
    return css::find_keyword(generics, name) ? FontFamily{to_lower(name), true}
                                             : FontFamily{std::move(name)};
  });
}

std::optional<double> take_font_weight(Reader& in) {
  if (in.take_ident("bolder")) {
    return bolder_than(in.value_resolver().inherited_font_weight());
  }
  if (in.take_ident("lighter")) {
    return lighter_than(in.value_resolver().inherited_font_weight());
  }
  const std::optional<double> named =
      take_named_number(in, "normal bold", std::array{400.0, 700.0});
  return named ? named : css::take_number_in(in, {1, 1000});
}

std::optional<FontStyle> take_font_style(Reader& in) {
  const std::optional<FontSlant> slant = css::take_keyword<FontSlant>(in);
  if (!slant) {
    return std::nullopt;
  }
  Reader ahead = in;
  const std::optional<Angle> angle = css::take_angle(ahead);
  if (slant != FontSlant::oblique || !angle || std::abs(angle->degrees) > 90) {
    return FontStyle{*slant};
  }
  in = ahead;
  return FontStyle{*slant, *angle};
}

std::optional<Percentage> take_font_stretch(Reader& in) {
  // SVG 1.1's `narrower` and `wider` are taken as one step from normal.
  const std::optional<double> named =
      take_named_number(in,
                        "ultra-condensed extra-condensed condensed semi-condensed|narrower normal "
                        "semi-expanded|wider "
                        "expanded extra-expanded ultra-expanded",
                        std::to_array<double>({50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200}));
  return named ? Percentage{*named} : css::take_percentage_in(in, css::non_negative);
}

std::optional<LineHeight> take_line_height(Reader& in) {
  if (const std::optional<double> factor = css::take_non_negative_number(in)) {
    return LineHeight{*factor, true};
  }
  const std::optional<double> pixels = take_font_relative_pixels(in);
  return pixels ? std::optional(LineHeight{*pixels, false}) : std::nullopt;
}

std::string serialize(const FontFamily& family) {
  if (!family.is_generic) {
    return css::serialize(family.name);
  }
  return family.name == standard_family ? "serif" : family.name;
}

std::string serialize(const FontStyle& style) {
  return css::serialize(style.slant) +
         (style.angle == FontStyle().angle ? "" : " " + serialize(style.angle));
}

std::string serialize(const LineHeight& height) {
  return css::serialize(height.amount) + (height.is_factor ? "" : "px");
}

std::optional<LineHeight> weighted_sum(const LineHeight& one, double one_weight,
                                       const LineHeight& other, double other_weight) {
  if (one.is_factor != other.is_factor) {
    return std::nullopt;
  }
  return LineHeight{
      std::max(css::weighted_sum(one.amount, one_weight, other.amount, other_weight), 0.0),
      one.is_factor};
}

}  // namespace panto::style

#include "style/properties/text.hpp"

#include <cmath>
#include <utility>

#include "css/values/numeric.hpp"

namespace panto::style {
namespace {

/// At most one of the keywords before `first_side`, and one of the rest, in either order.
template <class Keyword>
std::optional<KeywordSet<Keyword>> take_place_and_side(Reader& in, Keyword first_side) {
  const std::optional<Keyword> first = css::take_keyword<Keyword>(in);
  const std::optional<Keyword> second = css::take_keyword<Keyword>(in);
  if (!first || (second && (*first < first_side) == (*second < first_side))) {
    return std::nullopt;
  }
  KeywordSet<Keyword> keywords;
  keywords.add(*first);
  keywords.add(second.value_or(*first));
  return keywords;
}

}  // namespace

std::optional<Length> take_spacing(Reader& in) {
  return in.take_ident("normal") ? Length() : css::take_length_percentage(in);
}

std::optional<Angle> take_glyph_orientation(Reader& in) {
  const std::optional<double> number = css::take_any_number(in);
  const std::optional<Angle> angle = number ? Angle{*number} : css::take_angle(in);
  if (!angle) {
    return std::nullopt;
  }
  const double quarters = std::round(angle->degrees / 90);
  return Angle{90 * (quarters - 4 * std::floor(quarters / 4))};
}

std::optional<KeywordSet<DecorationLine>> take_decoration_lines(Reader& in) {
  KeywordSet<DecorationLine> lines;
  if (in.take_ident("none")) {
    return lines;
  }
  return css::attempt(in, [&](Reader& ahead) -> std::optional<KeywordSet<DecorationLine>> {
    while (const std::optional<DecorationLine> line = css::take_keyword<DecorationLine>(ahead)) {
      if (lines.has(*line)) {
        return std::nullopt;
      }
      lines.add(*line);
    }
    return lines.is_empty() ? std::nullopt : std::optional(lines);
  });
}

std::optional<KeywordSet<UnderlinePosition>> take_underline_position(Reader& in) {
  using enum UnderlinePosition;
  const auto position = take_place_and_side(in, left);
  const bool is_valid =
      position && !(position->has(automatic) && (position->has(left) || position->has(right)));
  return is_valid ? position : std::nullopt;
}

std::optional<EmphasisStyle> take_emphasis_style(Reader& in) {
  if (std::optional<std::string> text = css::take_string(in)) {
    return EmphasisStyle{.text = std::move(text)};
  }
  std::optional<EmphasisFill> fill = css::take_keyword<EmphasisFill>(in);
  const std::optional<EmphasisShape> shape = css::take_keyword<EmphasisShape>(in);
  if (!fill && !shape) {
    return std::nullopt;
  }
  fill = fill ? fill : css::take_keyword<EmphasisFill>(in);
  return EmphasisStyle{fill.value_or(EmphasisFill::filled), shape};
}

std::optional<KeywordSet<EmphasisPosition>> take_emphasis_position(Reader& in) {
  using enum EmphasisPosition;
  const auto position = take_place_and_side(in, right);
  return position && (position->has(over) || position->has(under)) ? position : std::nullopt;
}

std::string serialize(const EmphasisStyle& style) {
  if (style.text) {
    return css::serialize(*style.text);
  }
  if (!style.shape) {
    return css::serialize(style.fill);
  }
  return (style.fill == EmphasisFill::open ? "open " : "") + css::serialize(*style.shape);
}

}  // namespace panto::style

#include "style/properties/text.hpp"

#include <cmath>

#include "css/values/numeric.hpp"

namespace panto::style {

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

}  // namespace panto::style

#include "layout/shaped_text/emphasis.hpp"

#include <cmath>
#include <cstddef>
#include <string>

#include "base/utf8.hpp"
#include "geometry/matrix.hpp"
#include "layout/fonts/font_properties.hpp"
#include "text/unicode.hpp"

namespace panto::layout {
namespace {

/// How much of the em box lies above the baseline.
double share_above_baseline(const text::FontMetrics& metrics) {
  const double height = metrics.ascent + metrics.descent;
  return height > 0 ? metrics.ascent / height : 1;
}

std::u32string emphasis_mark_of(const style::ComputedStyle& style) {
  const style::EmphasisStyle& mark = *style.text_emphasis_style();
  if (mark.text) {
    // Only its first cluster is drawn, and every run of text reads it.
    constexpr std::size_t longest_mark = 256;
    const std::u32string text = decode_utf8(std::string_view(*mark.text).substr(0, longest_mark));
    return text.substr(0, text::cluster_end(text, 0));
  }
  const style::EmphasisShape shape = mark.shape.value_or(
      has_vertical_typography(style) ? style::EmphasisShape::sesame : style::EmphasisShape::circle);
  const std::u32string_view marks =
      mark.fill == style::EmphasisFill::filled ? U"•●◉▲﹅" : U"◦○◎△﹆";
  return {marks.at(static_cast<std::size_t>(shape))};
}

std::vector<text::ShapedGlyph> shape_emphasis_mark(const StyledElement& owner,
                                                   const text::ShapingStyle& base) {
  const std::u32string mark = emphasis_mark_of(owner.style);
  return text::shape(mark, 0, mark.size(), text::Direction::ltr,
                     {.fonts = base.fonts, .size = base.size / 2, .language = base.language},
                     owner.task(), owner.position());
}

}  // namespace

std::optional<EmphasisBand> emphasis_band(const style::ComputedStyle& style,
                                          const TextStyle& font) {
  if (!style.text_emphasis_style()) {
    return std::nullopt;
  }
  const bool is_under = style.text_emphasis_position().has(has_vertical_typography(style)
                                                               ? style::EmphasisPosition::left
                                                               : style::EmphasisPosition::under);
  const double size = font.shaping.size;
  const double em_top = -size * share_above_baseline(font.metrics);
  const double top = std::round(is_under ? em_top + size : em_top - size / 2);
  return EmphasisBand{top, top + std::round(size / 2)};
}

std::vector<PlacedGlyph> place_emphasis_marks(const StyledElement& owner, const TextStyle& font,
                                              std::span<const text::ShapedGlyph> glyphs,
                                              std::u32string_view characters, Point pen) {
  const std::optional<EmphasisBand> band = emphasis_band(owner.style, font);
  if (!band) {
    return {};
  }
  const std::vector<text::ShapedGlyph> mark = shape_emphasis_mark(owner, font.shaping);
  if (mark.empty()) {
    return {};
  }
  owner.task().spend(Limit::glyphs, glyphs.size(), owner.position());
  pen.y += band->top < 0 ? band->bottom - std::round(font.metrics.descent / 2)
                         : band->top + std::round(font.metrics.ascent / 2);
  std::vector<PlacedGlyph> marks;
  for (std::size_t index = 0; index < glyphs.size();) {
    const std::size_t cluster = glyphs[index].cluster;
    const double start = pen.x;
    for (; index < glyphs.size() && glyphs[index].cluster == cluster; ++index) {
      pen.x += glyphs[index].advance;
    }
    if (cluster < characters.size() && text::takes_emphasis_mark(characters[cluster])) {
      const double middle = (start + pen.x - font.shaping.letter_spacing) / 2;
      marks.push_back(place_glyph(mark[0], translation(middle - mark[0].advance / 2, pen.y)));
    }
  }
  return marks;
}

}  // namespace panto::layout

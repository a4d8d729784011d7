#include "layout/formatting/math/stretched_glyph.hpp"

#include <cmath>
#include <memory>
#include <utility>
#include <vector>

#include "layout/shaped_text/characters.hpp"

namespace panto::layout {

std::optional<StretchyGlyph> StretchyGlyph::of(Budget& budget, const CssBox& box,
                                               char32_t character) {
  const std::vector<text::ShapedGlyph> glyphs =
      text::shape({&character, 1}, 0, 1, text_direction_of(box.style()), box.text_style().shaping,
                  box.styled.task(), box.position());
  if (glyphs.size() != 1 || glyphs.front().size <= 0) {
    return std::nullopt;
  }
  return StretchyGlyph(budget, box, character, glyphs.front());
}

MathBox StretchyGlyph::variant_for(text::StretchAxis axis, double size) const {
  return box_of(text::size_variant(*glyph_.font, glyph_.id, axis, size / glyph_.size));
}

MathBox StretchyGlyph::stretched_to(text::StretchAxis axis, double size) const {
  return box_of(text::stretch_glyph(*glyph_.font, glyph_.id, axis, size / glyph_.size));
}

MathBox StretchyGlyph::box_of(const text::GlyphAssembly& assembly) const {
  const double em = glyph_.size;
  budget_.count_instances(assembly.parts.size(), box_.position());
  TextFragment run{.box = &box_, .width = assembly.advance * em, .characters = {character_}};
  for (const text::GlyphAssembly::Part& part : assembly.parts) {
    text::ShapedGlyph& glyph = run.glyphs.emplace_back(glyph_);
    glyph.id = part.id;
    glyph.offset = part.origin * em;
    glyph.advance = 0;
  }
  run.glyphs.back().advance = run.width;
  const auto reach = [&](double ems) {
    return assembly.parts.size() == 1 ? ink_pixels(ems * em) : ems * em;
  };
  return {.width = assembly.advance * em,
          .ascent = reach(assembly.ascent),
          .descent = reach(assembly.descent),
          .italic_correction = assembly.italic_correction * em,
          .fragments = {{{}, std::make_shared<const TextFragment>(std::move(run))}}};
}

}  // namespace panto::layout

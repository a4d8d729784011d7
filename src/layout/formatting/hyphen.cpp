#include "layout/formatting/hyphen.hpp"

#include <string>

#include "base/utf8.hpp"

namespace panto::layout {

InlineItem hyphen_after(const InlineItem& word, const text::ShapingStyle& shaping) {
  const CssBox& box = *word.box;
  const style::AutoOr<std::string>& chosen = box.style().hyphenate_character();
  const std::u32string shown = chosen ? decode_utf8(*chosen) : U"-";
  // Whatever is shown, it stands for a hyphen in text that is copied.
  InlineItem hyphen{
      .inline_box = word.inline_box, .box = &box, .level = word.level, .characters = U"-"};
  hyphen.glyphs = text::shape(shown, 0, shown.size(), text::direction_at(word.level), shaping,
                              box.styled.task(), box.position());
  for (text::ShapedGlyph& glyph : hyphen.glyphs) {
    glyph.cluster = 0;
    hyphen.text_width += glyph.advance;
  }
  return hyphen;
}

}  // namespace panto::layout

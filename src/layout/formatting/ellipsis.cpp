#include "layout/formatting/ellipsis.hpp"

#include "layout/formatting/line_fit.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

// Drops whole clusters from the logical end until `excess` is gone or only one is left.
void shorten_word(InlineItem& word, double excess) {
  const bool is_rtl = text::direction_at(word.level) == text::Direction::rtl;
  if (is_rtl) {
    std::ranges::reverse(word.glyphs);
  }
  const double wanted = word.text_width - excess + layout_unit;
  while (word.text_width > wanted && word.glyphs.back().cluster != word.glyphs.front().cluster) {
    word.characters = word.characters.substr(0, word.glyphs.back().cluster);
    for (const auto cluster = word.glyphs.back().cluster; word.glyphs.back().cluster == cluster;
         word.glyphs.pop_back()) {
      word.text_width -= word.glyphs.back().advance;
    }
  }
  if (is_rtl) {
    std::ranges::reverse(word.glyphs);
  }
}

}  // namespace

bool elides_overflow(const CssBox& block) {
  return block.clips_overflow() && block.style().text_overflow() == style::TextOverflow::ellipsis;
}

Ellipsis::Ellipsis(const CssBox& block)
    : mark_{.box = &block,
            .level = static_cast<text::BidiLevel>(block.is_rtl() ? 1 : 0),
            .characters = U"\u2026"} {
  mark_.glyphs = text::shape(mark_.characters, 0, 1, text::direction_at(mark_.level),
                             block.text_style().shaping, block.styled.task(), block.position());
  for (const text::ShapedGlyph& glyph : mark_.glyphs) {
    mark_.text_width += glyph.advance;
  }
}

double Ellipsis::end(std::vector<LineItem>& line, double free_space) {
  const auto first =
      std::ranges::find_if(line, [](const LineItem& item) { return is_line_content(*item.item); });
  const std::size_t least = static_cast<std::size_t>(first - line.begin()) + 1;
  double excess = mark_.text_width - free_space;
  while (excess > layout_unit && line.size() >= least) {
    LineItem& last = line.back();
    const bool must_stay = line.size() == least;
    if (last.item->kind == InlineItem::Kind::word && !last.item->glyphs.empty() &&
        (last.width > excess || must_stay)) {
      last_word_ = *last.item;
      shorten_word(last_word_, excess);
      excess -= last.width - last_word_.text_width;
      last = {&last_word_, last_word_.text_width};
    }
    if (must_stay || excess <= layout_unit) {
      break;
    }
    excess -= last.width;
    line.pop_back();
  }
  line.push_back({&mark_, mark_.text_width});
  return excess + free_space;
}

}  // namespace panto::layout

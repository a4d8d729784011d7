#include "layout/formatting/ellipsis.hpp"

#include "layout/formatting/line_fit.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

// Drops whole clusters from one side until `excess` is gone or only one is left.
void shorten_word(InlineItem& word, double excess, Side side) {
  std::vector<text::ShapedGlyph>& glyphs = word.glyphs;
  if (side == Side::left) {
    std::ranges::reverse(glyphs);
  }
  const double wanted = word.text_width - excess + layout_unit;
  std::size_t end = word.characters.size();
  while (word.text_width > wanted && glyphs.back().cluster != glyphs.front().cluster) {
    const std::uint32_t cluster = glyphs.back().cluster;
    end = cluster > glyphs.front().cluster ? cluster : end;
    for (; glyphs.back().cluster == cluster; glyphs.pop_back()) {
      word.text_width -= glyphs.back().advance;
    }
  }
  const std::uint32_t start = std::min(glyphs.front().cluster, glyphs.back().cluster);
  word.characters = word.characters.substr(start, end - start);
  for (text::ShapedGlyph& glyph : glyphs) {
    glyph.cluster -= start;
  }
  if (side == Side::left) {
    std::ranges::reverse(glyphs);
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
  const Side side = mark_.box->is_rtl() ? Side::left : Side::right;
  std::vector<std::size_t> order = visual_order_of(line);
  if (side == Side::right) {
    std::ranges::reverse(order);
  }
  auto content_left =
      std::ranges::count_if(line, [](const LineItem& item) { return is_line_content(*item.item); });
  double excess = mark_.text_width - free_space;
  for (auto index = order.begin(); index != order.end() && excess > layout_unit; ++index) {
    LineItem& last = line[*index];
    const bool must_stay = is_line_content(*last.item) && --content_left == 0;
    if (last.item->kind == InlineItem::Kind::word && !last.item->glyphs.empty() &&
        (last.width > excess || must_stay)) {
      last_word_ = *last.item;
      shorten_word(last_word_, excess, side);
      excess -= last.width - last_word_.text_width;
      last = {&last_word_, last_word_.text_width};
    }
    if (must_stay || excess <= layout_unit) {
      break;
    }
    excess -= last.width;
    last.item = nullptr;
  }
  std::erase_if(line, [](const LineItem& item) { return item.item == nullptr; });
  line.push_back({&mark_, mark_.text_width});
  return excess + free_space;
}

}  // namespace panto::layout

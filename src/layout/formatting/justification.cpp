#include "layout/formatting/justification.hpp"

#include "layout/formatting/line_fit.hpp"
#include "text/unicode.hpp"

namespace panto::layout {
namespace {

// Letters that run from right to left stay together, since most of them join.
bool justifies_after(const InlineItem& item, const InlineItem& next) {
  return item.kind == InlineItem::Kind::word && !next.characters.empty() &&
         text::direction_at(item.level) == text::Direction::ltr &&
         justifies_between(item.characters.back(), next.characters.front(), item.box->style());
}

}  // namespace

bool justifies_between(char32_t before, char32_t after, const style::ComputedStyle& style) {
  if (style.text_justify() == style::TextJustify::automatic) {
    return after != U' ' &&
           (text::is_chinese_or_japanese(before) || text::is_chinese_or_japanese(after));
  }
  return style.text_justify() == style::TextJustify::inter_character;
}

double justify(std::vector<LineItem>& line, double free_space) {
  std::vector<LineItem*> widened;
  LineItem* previous = nullptr;
  for (LineItem& line_item : line) {
    const InlineItem& item = *line_item.item;
    if (!is_line_content(item)) {
      continue;
    }
    if (previous != nullptr && justifies_after(*previous->item, item)) {
      widened.push_back(previous);
    }
    if (item.kind == InlineItem::Kind::space &&
        item.box->style().text_justify() != style::TextJustify::none) {
      widened.push_back(&line_item);
    }
    previous = &line_item;
  }
  for (LineItem* line_item : widened) {
    line_item->width += free_space / static_cast<double>(widened.size());
  }
  return widened.empty() ? free_space : 0;
}

}  // namespace panto::layout

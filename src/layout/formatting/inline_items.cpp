#include "layout/formatting/inline_items.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <utility>

#include "layout/formatting/hyphen.hpp"
#include "layout/formatting/justification.hpp"
#include "layout/formatting/sizing.hpp"
#include "layout/shaped_text/characters.hpp"
#include "layout/shaped_text/line_breaks.hpp"
#include "text/unicode.hpp"

namespace panto::layout {
namespace {

using Glyphs = std::vector<text::ShapedGlyph>;

text::ShapingStyle line_shaping_of(const CssBox& box) {
  text::ShapingStyle shaping = box.text_style().shaping;
  // Chromium cuts a font's size to hundredths, and its scaler to 64ths. A snapshot of a page gives
  // each label just the width that this came to, so any more would wrap it.
  if (shaping.size >= 1) {
    shaping.size = std::floor(std::floor(shaping.size * 100 + 1e-6) / 100 * 64) / 64;
  }
  if (box.is_vertical()) {
    shaping.orientation = vertical_orientation_of(box.style());
  }
  return shaping;
}

InlineItem::Kind kind_of_character(char32_t character) {
  switch (character) {
    case U' ':
      return InlineItem::Kind::space;
    case U'\t':
      return InlineItem::Kind::tab;
    case U'\n':
      return InlineItem::Kind::newline;
    default:
      return InlineItem::Kind::word;
  }
}

// Each part between forced breaks is a paragraph for the bidirectional algorithm.
std::vector<text::BidiLevel> levels_of(std::u32string_view characters, const CssBox& block) {
  std::vector<text::BidiLevel> levels;
  while (!characters.empty()) {
    const std::size_t length = std::min(characters.find(U'\n'), characters.size() - 1) + 1;
    const std::u32string_view part = characters.substr(0, length);
    const std::vector<text::BidiLevel> own =
        text::bidi_levels(part, text_direction_of(block.style()), block.styled.task());
    levels.insert(levels.end(), own.begin(), own.end());
    characters.remove_prefix(length);
  }
  return levels;
}

class InlineItemsBuilder {
 public:
  explicit InlineItemsBuilder(const CssBox& block)
      : task_(block.styled.task()),
        block_(block),
        text_(block.inline_content->text),
        breaks_(find_line_breaks(text_, block.style().line_break(), block.language)),
        levels_(levels_of(text_, block)) {}

  std::vector<InlineItem> build() {
    task_.spend(Limit::glyphs, text_.size(), block_.position());
    for (const InlineContent::Entry& entry : block_.inline_content->entries) {
      task_.checkpoint();
      add_entry(entry);
    }
    return std::move(items_);
  }

 private:
  const CssBox& owner_of(const InlineContent::Entry& entry) const {
    return entry.inline_box != nullptr ? *entry.inline_box : block_;
  }

  text::BidiLevel level_at(std::size_t index) const {
    return levels_.empty() ? static_cast<text::BidiLevel>(block_.is_rtl())
                           : levels_[std::min(index, levels_.size() - 1)];
  }

  void follow(const InlineContent::Entry& entry) { previous_ = wrapping_box_ = &owner_of(entry); }

  // CSS Text Level 3, section 5.1: between two characters their nearest common ancestor decides,
  // but after a space the box that holds it.
  void leave(const InlineContent::Entry& close) {
    if (wrapping_box_ == close.inline_box && text_[close.start - 1] != U' ') {
      const CssBox* const outer = close.inline_box->inline_box;
      wrapping_box_ = outer != nullptr ? outer : &block_;
    }
  }

  // Section 5. The text before a place decides how a line may wrap there.
  WrapOpportunity opportunity_at(std::size_t index) const {
    if (previous_ == nullptr || index >= text_.size() || text_[index] == U'\n' ||
        wrapping_box_->style().text_wrap_mode() == style::TextWrapMode::nowrap) {
      return WrapOpportunity::none;
    }
    const style::ComputedStyle& style = previous_->style();
    if (text_[index] == U' ' || text_[index] == U'\t') {
      const bool splits = style.white_space_collapse() == style::WhiteSpaceCollapse::break_spaces;
      return splits && text_[index - 1] == U' ' ? WrapOpportunity::allowed : WrapOpportunity::none;
    }
    const bool within_word =
        text::is_letter_or_number(text_[index - 1]) && text::is_letter_or_number(text_[index]);
    const style::WordBreak word_break = style.word_break();
    if (style.line_break() == style::LineBreak::anywhere ||
        (within_word && word_break == style::WordBreak::break_all)) {
      return WrapOpportunity::allowed;
    }
    const bool is_forbidden =
        (within_word && word_break == style::WordBreak::keep_all) ||
        (text_[index - 1] == soft_hyphen && style.hyphens() == style::Hyphens::none);
    if (breaks_[index] && !is_forbidden) {
      return WrapOpportunity::allowed;
    }
    const bool must_fit = style.overflow_wrap() != style::OverflowWrap::normal ||
                          word_break == style::WordBreak::break_word;
    return must_fit ? WrapOpportunity::emergency : WrapOpportunity::none;
  }

  // An opportunity goes to the first item there that neither floats nor closes an inline box.
  InlineItem& append(InlineItem::Kind kind, const InlineContent::Entry& entry, std::size_t start) {
    const bool closes = kind == InlineItem::Kind::close;
    InlineItem item{kind, entry.inline_box, entry.box != nullptr ? entry.box : &owner_of(entry)};
    item.level = level_at(closes && start > 0 ? start - 1 : start);
    if (!closes && kind != InlineItem::Kind::floated && start >= next_opportunity_) {
      item.before = opportunity_at(start);
      next_opportunity_ = start + 1;
      if (item.before == WrapOpportunity::allowed && text_[start - 1] == soft_hyphen) {
        item.hyphen_before = make_hyphen();
      }
    }
    items_.push_back(std::move(item));
    return items_.back();
  }

  std::shared_ptr<const InlineItem> make_hyphen() const {
    const auto word = std::find_if(items_.rbegin(), items_.rend(), [](const InlineItem& item) {
      return item.kind == InlineItem::Kind::word;
    });
    return std::make_shared<const InlineItem>(hyphen_after(*word, line_shaping_of(*word->box)));
  }

  bool may_be_justified_at(std::size_t index) const {
    const style::ComputedStyle& style = block_.style();
    return (style.text_align() == style::TextAlign::justify ||
            style.text_align_last() == style::TextAlignLast::justify) &&
           justifies_between(text_[index - 1], text_[index], previous_->style());
  }

  void add_entry(const InlineContent::Entry& entry) {
    switch (entry.kind) {
      case InlineContent::Kind::open:
        append(InlineItem::Kind::open, entry, entry.start);
        break;
      case InlineContent::Kind::close:
        append(InlineItem::Kind::close, entry, entry.start);
        leave(entry);
        break;
      case InlineContent::Kind::absolute:
        append(InlineItem::Kind::absolute, entry, entry.start);
        break;
      case InlineContent::Kind::floated:
        append(InlineItem::Kind::floated, entry, entry.start);
        break;
      case InlineContent::Kind::atomic:
        append(InlineItem::Kind::atomic, entry, entry.start);
        follow(entry);
        break;
      case InlineContent::Kind::text:
        for (std::size_t start = entry.start; start < entry.end;) {
          start = add_run(entry, start);
        }
    }
  }

  // Shapes from `start` for as long as the direction stays, and gives where it stopped.
  std::size_t add_run(const InlineContent::Entry& entry, std::size_t start) {
    const auto is_control = [&](std::size_t at) {
      return text_[at] == U'\n' || text_[at] == U'\t';
    };
    if (is_control(start)) {
      append(kind_of_character(text_[start]), entry, start);
      follow(entry);
      return start + 1;
    }
    std::size_t end = start + 1;
    while (end < entry.end && levels_[end] == levels_[start] && !is_control(end)) {
      ++end;
    }
    const text::Direction direction = text::direction_at(levels_[start]);
    const CssBox& owner = owner_of(entry);
    Glyphs glyphs =
        text::shape(text_, start, end, direction, line_shaping_of(owner), task_, owner.position());
    if (direction == text::Direction::rtl) {
      std::ranges::reverse(glyphs);
    }
    double width = 0;
    for (std::span<const text::ShapedGlyph> rest = glyphs; start < end;) {
      start = append_text(entry, start, end, rest);
      width += items_.back().text_width;
    }
    // Chromium rounds each run up, which adds up where every letter has an element of its own.
    items_.back().text_width += std::ceil(width / layout_unit - 1e-6) * layout_unit - width;
    return end;
  }

  // Takes the item's glyphs from the front of `rest`, which is in logical order.
  std::size_t append_text(const InlineContent::Entry& entry, std::size_t start, std::size_t run_end,
                          std::span<const text::ShapedGlyph>& rest) {
    InlineItem& item = append(kind_of_character(text_[start]), entry, start);
    follow(entry);
    std::size_t end = text::cluster_end(text_, start);
    while (end < run_end && item.kind == InlineItem::Kind::word && text_[end] != U' ' &&
           opportunity_at(end) == WrapOpportunity::none && !may_be_justified_at(end)) {
      end = text::cluster_end(text_, end);
    }
    end = std::min(end, run_end);
    item.characters = text_.substr(start, end - start);
    for (; !rest.empty() && rest.front().cluster < end; rest = rest.subspan(1)) {
      item.glyphs.push_back(rest.front());
      item.glyphs.back().cluster -= start;
      item.text_width += rest.front().advance;
    }
    if (text::direction_at(item.level) == text::Direction::rtl) {
      std::ranges::reverse(item.glyphs);
    }
    return end;
  }

  Task& task_;
  const CssBox& block_;
  std::u32string_view text_;
  std::vector<bool> breaks_;
  std::vector<text::BidiLevel> levels_;
  std::vector<InlineItem> items_;
  /// The box whose style the last character had.
  const CssBox* previous_ = nullptr;
  /// The box that says whether a line may wrap after that character.
  const CssBox* wrapping_box_ = nullptr;
  std::size_t next_opportunity_ = 0;
};

}  // namespace

std::vector<InlineItem> collect_inline_items(const CssBox& block) {
  return InlineItemsBuilder(block).build();
}

}  // namespace panto::layout

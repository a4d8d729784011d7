#include "layout/html/atoms.hpp"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <span>
#include <utility>

#include "layout/html/line_breaks.hpp"
#include "layout/text/characters.hpp"
#include "text/unicode.hpp"

namespace panto::layout::html {
namespace {

using Glyphs = std::vector<text::ShapedGlyph>;

bool ends_in_ellipsis(const CssBox& block) {
  return block.clips_overflow() && block.style().text_overflow() == style::TextOverflow::ellipsis;
}

Atom::Kind kind_of_character(char32_t character) {
  switch (character) {
    case U' ':
      return Atom::Kind::space;
    case U'\t':
      return Atom::Kind::tab;
    case U'\n':
      return Atom::Kind::newline;
    default:
      return Atom::Kind::word;
  }
}

// Each part between forced breaks is a paragraph for the bidirectional algorithm.
std::vector<text::BidiLevel> levels_of(std::u32string_view characters, const CssBox& block) {
  std::vector<text::BidiLevel> levels;
  while (!characters.empty()) {
    const std::size_t length = std::min(characters.find(U'\n'), characters.size() - 1) + 1;
    const std::u32string_view part = characters.substr(0, length);
    const std::vector<text::BidiLevel> own =
        text::bidi_levels(part, text_direction_of(block.style()));
    levels.insert(levels.end(), own.begin(), own.end());
    characters.remove_prefix(length);
  }
  return levels;
}

class AtomCutter {
 public:
  AtomCutter(Context& context, const CssBox& block)
      : context_(context),
        block_(block),
        text_(block.paragraph->text),
        breaks_(find_line_breaks(text_)),
        levels_(levels_of(text_, block)),
        cuts_every_cluster_(ends_in_ellipsis(block)) {}

  std::vector<Atom> cut() {
    context_.task().spend(Limit::glyphs, text_.size(), block_.position());
    for (const Paragraph::Item& item : block_.paragraph->items) {
      context_.task().checkpoint();
      add_item(item);
    }
    return std::move(atoms_);
  }

 private:
  const CssBox& owner_of(const Paragraph::Item& item) const {
    return item.span != nullptr ? *item.span : block_;
  }

  text::BidiLevel level_at(std::size_t index) const {
    return levels_.empty() ? 0 : levels_[std::min(index, levels_.size() - 1)];
  }

  // CSS Text Level 3, section 5. The text before a place decides whether a line may wrap there.
  BreakChance chance_at(std::size_t index) const {
    if (previous_ == nullptr || index >= text_.size() || text_[index] == U'\n' ||
        previous_->style().text_wrap_mode() == style::TextWrapMode::nowrap) {
      return BreakChance::none;
    }
    const style::ComputedStyle& style = previous_->style();
    if (text_[index] == U' ' || text_[index] == U'\t') {
      const bool splits = style.white_space_collapse() == style::WhiteSpaceCollapse::break_spaces;
      return splits && text_[index - 1] == U' ' ? BreakChance::allowed : BreakChance::none;
    }
    const bool within_word =
        text::is_letter_or_number(text_[index - 1]) && text::is_letter_or_number(text_[index]);
    const style::WordBreak word_break = style.word_break();
    if (within_word && word_break == style::WordBreak::break_all) {
      return BreakChance::allowed;
    }
    if (breaks_[index] && !(within_word && word_break == style::WordBreak::keep_all)) {
      return BreakChance::allowed;
    }
    const bool must_fit = style.overflow_wrap() != style::OverflowWrap::normal ||
                          word_break == style::WordBreak::break_word;
    return must_fit ? BreakChance::last_resort : BreakChance::none;
  }

  // A place's chance goes to the first atom there that does not close a span.
  Atom& add_atom(Atom::Kind kind, const Paragraph::Item& item, std::size_t start) {
    const bool closes = kind == Atom::Kind::close;
    Atom atom{kind, item.span, item.box != nullptr ? item.box : &owner_of(item)};
    atom.level = level_at(closes && start > 0 ? start - 1 : start);
    if (!closes && start >= next_chance_) {
      atom.before = chance_at(start);
      next_chance_ = start + 1;
    }
    atoms_.push_back(std::move(atom));
    return atoms_.back();
  }

  void add_item(const Paragraph::Item& item) {
    switch (item.kind) {
      case Paragraph::Kind::open:
        add_atom(Atom::Kind::open, item, item.start);
        break;
      case Paragraph::Kind::close:
        add_atom(Atom::Kind::close, item, item.start);
        break;
      case Paragraph::Kind::absolute:
        add_atom(Atom::Kind::absolute, item, item.start);
        break;
      case Paragraph::Kind::atomic:
        add_atom(Atom::Kind::atomic, item, item.start);
        previous_ = &owner_of(item);
        break;
      case Paragraph::Kind::text:
        for (std::size_t start = item.start; start < item.end;) {
          start = add_run(item, start);
        }
    }
  }

  // Shapes from `start` for as long as the direction stays, and gives where it stopped.
  std::size_t add_run(const Paragraph::Item& item, std::size_t start) {
    const auto is_control = [&](std::size_t at) {
      return text_[at] == U'\n' || text_[at] == U'\t';
    };
    if (is_control(start)) {
      add_atom(kind_of_character(text_[start]), item, start);
      previous_ = &owner_of(item);
      return start + 1;
    }
    std::size_t end = start + 1;
    while (end < item.end && levels_[end] == levels_[start] && !is_control(end)) {
      ++end;
    }
    const text::Direction direction = text::direction_at(levels_[start]);
    const CssBox& owner = owner_of(item);
    Glyphs glyphs = text::shape(text_, start, end, direction, text_style(context_, owner).shaping,
                                context_.task(), owner.position());
    if (direction == text::Direction::rtl) {
      std::ranges::reverse(glyphs);
    }
    for (std::span<const text::ShapedGlyph> rest = glyphs; start < end;) {
      start = add_text_atom(item, start, end, rest);
    }
    return end;
  }

  // Takes the atom's glyphs from the front of `rest`, which is in logical order.
  std::size_t add_text_atom(const Paragraph::Item& item, std::size_t start, std::size_t run_end,
                            std::span<const text::ShapedGlyph>& rest) {
    Atom& atom = add_atom(kind_of_character(text_[start]), item, start);
    previous_ = &owner_of(item);
    std::size_t end = text::cluster_end(text_, start);
    while (end < run_end && atom.kind == Atom::Kind::word && !cuts_every_cluster_ &&
           text_[end] != U' ' && chance_at(end) == BreakChance::none) {
      end = text::cluster_end(text_, end);
    }
    end = std::min(end, run_end);
    atom.characters = text_.substr(start, end - start);
    for (; !rest.empty() && rest.front().cluster < end; rest = rest.subspan(1)) {
      atom.glyphs.push_back(rest.front());
      atom.text_width += rest.front().advance;
    }
    if (text::direction_at(atom.level) == text::Direction::rtl) {
      std::ranges::reverse(atom.glyphs);
    }
    return end;
  }

  Context& context_;
  const CssBox& block_;
  std::u32string_view text_;
  std::vector<bool> breaks_;
  std::vector<text::BidiLevel> levels_;
  bool cuts_every_cluster_;
  std::vector<Atom> atoms_;
  /// The box whose style the last character had.
  const CssBox* previous_ = nullptr;
  std::size_t next_chance_ = 0;
};

}  // namespace

const std::vector<Atom>& atoms_of(Context& context, const CssBox& block) {
  if (!block.memo.atoms) {
    block.memo.atoms = std::make_shared<const std::vector<Atom>>(AtomCutter(context, block).cut());
  }
  return *block.memo.atoms;
}

std::optional<Atom> ellipsis_of(Context& context, const CssBox& block) {
  if (!ends_in_ellipsis(block)) {
    return std::nullopt;
  }
  const text::BidiLevel level = block.is_rtl() ? 1 : 0;
  Atom atom{.box = &block, .level = level, .characters = U"\u2026"};
  atom.glyphs = text::shape(atom.characters, 0, 1, text::direction_at(level),
                            text_style(context, block).shaping, context.task(), block.position());
  for (const text::ShapedGlyph& glyph : atom.glyphs) {
    atom.text_width += glyph.advance;
  }
  return atom;
}

}  // namespace panto::layout::html

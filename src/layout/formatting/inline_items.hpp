// Inline content shaped and cut into the parts that a line cannot divide.
#pragma once

#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

#include "layout/box_tree/css_box.hpp"
#include "text/bidi.hpp"
#include "text/shaping.hpp"

namespace panto::layout {

/// A soft wrap opportunity (CSS Text Level 3, section 5).
enum class WrapOpportunity : std::uint8_t {
  none,
  /// `overflow-wrap`: only for a word that is too long for a line of its own.
  emergency,
  allowed,
  /// One that a ruby base has to forgo.
  within_ruby,
};

struct InlineItem {
  enum class Kind : std::uint8_t {
    word,
    space,
    tab,
    newline,
    open,
    close,
    atomic,
    absolute,
    floated,
    ruby_start,
    annotation
  };

  Kind kind = Kind::word;
  /// See InlineContent::Entry.
  const CssBox* inline_box = nullptr;
  /// For an atomic, absolute or floated item that box, and otherwise the one whose style it has.
  const CssBox* box = nullptr;
  WrapOpportunity before = WrapOpportunity::none;
  text::BidiLevel level = 0;

  std::u32string_view characters;
  /// From left to right. Their clusters are indices into `characters`.
  std::vector<text::ShapedGlyph> glyphs;
  double text_width = 0;
  /// What a line ends in if it breaks before this item. Mostly null.
  std::shared_ptr<const InlineItem> hyphen_before;

  bool is_edge() const { return kind == Kind::open || kind == Kind::close; }
  /// For the end of an inline box: the side that it is drawn on.
  Side side() const { return (kind == Kind::open) != box->is_rtl() ? Side::left : Side::right; }
};

/// Of the block's inline content, in logical order.
std::vector<InlineItem> collect_inline_items(const CssBox& block);

}  // namespace panto::layout

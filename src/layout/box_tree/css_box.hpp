// The box tree (CSS Display Level 3): what styled elements become before they have sizes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "layout/core/edges.hpp"
#include "layout/formatting/fragment.hpp"
#include "layout/resources/images.hpp"
#include "layout/shaped_text/text_style.hpp"

namespace panto::layout::html {

struct CssBox;
struct InlineItem;

enum class BoxKind : std::uint8_t {
  /// Holds blocks, or else a paragraph.
  block,
  flex,
  table,
  row_group,
  row,
  column,
  /// An image or an inline `svg`.
  replaced,
  /// A list marker that is a shape.
  bullet,
  /// An inline box.
  inline_box,
};

/// How a box takes part in its parent's layout.
enum class BoxRole : std::uint8_t {
  /// A block in normal flow, whose margins may collapse with its children's.
  flow,
  /// A block with a formatting context of its own.
  independent,
  /// An atomic inline or a flex item: independent, and painted in one go.
  atomic,
  absolute,
  cell,
  caption,
};

/// Whether the border's sides differ in brightness, to look raised or sunken.
constexpr bool is_shaded(style::BorderStyle pattern) {
  using enum style::BorderStyle;
  return pattern == inset || pattern == outset || pattern == groove || pattern == ridge;
}

struct Border {
  double width = 0;
  style::BorderStyle pattern = style::BorderStyle::none;
  Color color;

  bool operator==(const Border&) const = default;
};

/// Inline content, flattened, with white space collapsed.
struct InlineContent {
  enum class Kind : std::uint8_t { text, open, close, atomic, absolute };
  struct Entry {
    Kind kind = Kind::text;
    /// The innermost inline box, which for its two ends is the inline box itself; null outside any.
    const CssBox* inline_box = nullptr;
    /// For an atomic or absolute entry.
    const CssBox* box = nullptr;
    /// An atomic entry takes one character.
    std::size_t start = 0;
    std::size_t end = 0;
  };

  /// A forced break is "\n".
  std::u32string text;
  std::vector<Entry> entries;
};

/// Where a cell lies in its table.
struct SlotRange {
  std::size_t row = 0;
  std::size_t column = 0;
  std::size_t rows = 1;
  std::size_t columns = 1;
};

/// Min-content and max-content widths.
struct IntrinsicSizes {
  double least = 0;
  double most = 0;
};

/// What has been worked out for a box. Parents measure children before they place them, which
/// would otherwise take time exponential in the depth.
struct Memo {
  std::optional<TextStyle> text_style;
  std::shared_ptr<const std::vector<InlineItem>> items;
  std::optional<IntrinsicSizes> content_widths;
  std::vector<std::pair<ConstraintSpace, FragmentPtr>> fragments;
};

struct CssBox {
  /// An anonymous box has its parent's element, and only inherited values.
  StyledElement styled;
  BoxKind kind = BoxKind::block;
  BoxRole role = BoxRole::flow;
  bool is_anonymous = false;
  std::string_view language;
  Sides<Border> borders;
  /// Whether it shares its borders with its neighbours in a table.
  bool collapses_borders = false;
  /// The nearest box, this one included, whose text decoration reaches this one's text.
  const CssBox* decorating_box = nullptr;
  /// For a decorating_box, the next one further out.
  const CssBox* outer_decorating_box = nullptr;
  /// The inline box that this box lies in, or that this block interrupts.
  const CssBox* inline_box = nullptr;

  std::vector<CssBox*> children;
  std::optional<InlineContent> inline_content;
  /// A list item's marker, where it hangs outside.
  const CssBox* marker = nullptr;
  /// For a cell its place, for a column its span, and for a table the whole grid.
  SlotRange area;
  /// For a replaced box; an inline `svg` has no picture.
  NaturalDimensions natural;
  const ImageResource* picture = nullptr;

  mutable Memo memo;

  const style::ComputedStyle& style() const { return styled.style; }
  Position position() const { return styled.element.position(); }
  bool is_rtl() const { return style().direction() == style::Direction::rtl; }
  bool clips_overflow() const;
  /// What its borders take up: half of each that it shares.
  Edges border_widths() const;
};

/// Owns the boxes of one `foreignObject`.
class BoxTree {
 public:
  explicit BoxTree(Context& context) : context_(context) {}

  Context& context() const { return context_; }
  /// `parent` is null for the root.
  CssBox& add(const StyledElement& styled, BoxKind kind, BoxRole role, const CssBox* parent);
  CssBox& add_anonymous(BoxKind kind, BoxRole role, const CssBox& parent);

 private:
  Context& context_;
  std::deque<CssBox> boxes_;
};

Sides<Border> borders_of(const style::ComputedStyle& style);
bool scrolls_or_clips(const style::ComputedStyle& style);
/// The style of a child without declarations.
style::ComputedStyle inherited_part(const style::ComputedStyle& style);

const TextStyle& text_style(Context& context, const CssBox& box);

}  // namespace panto::layout::html

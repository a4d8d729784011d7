// The box tree (CSS Display Level 3): what styled elements become before they have sizes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "layout/box_tree/controls/widget.hpp"
#include "layout/core/box_model.hpp"
#include "layout/resources/images.hpp"
#include "layout/shaped_text/text_style.hpp"
#include "style/properties/ancestry.hpp"

namespace panto::layout {

class ContainedContent;
struct CssBox;

enum class BoxKind : std::uint8_t {
  /// Holds blocks, or else inline content.
  block,
  flex,
  grid,
  table,
  row_group,
  row,
  column,
  /// A MathML element, or the anonymous row in a cell of a matrix.
  math,
  /// An image or an inline `svg`.
  replaced,
  /// A list marker that is a shape.
  bullet,
  /// A form control that does not show its element's children.
  control,
  /// A fieldset with a legend in its border.
  fieldset,
  inline_box,
};

/// How a box takes part in its parent's layout.
enum class BoxRole : std::uint8_t {
  /// A block in normal flow, whose margins may collapse with its children's.
  flow,
  /// A block with a formatting context of its own.
  independent,
  /// An atomic inline or a flex or grid item: independent, and painted in one go.
  atomic,
  absolute,
  floated,
  cell,
  caption,
};

/// The counter styles whose markers are shapes.
PANTO_KEYWORD_ENUM(Bullet, disc, circle, square, disclosure_open, disclosure_closed);

/// Inline content, flattened, with white space collapsed.
struct InlineContent {
  enum class Kind : std::uint8_t { text, open, close, atomic, absolute, floated };
  struct Entry {
    Kind kind = Kind::text;
    /// The innermost inline box, which for its two ends is the inline box itself; null outside any.
    const CssBox* inline_box = nullptr;
    /// For an atomic, absolute or floated entry.
    const CssBox* box = nullptr;
    /// An atomic entry takes one character.
    std::size_t start = 0;
    std::size_t end = 0;
  };

  /// A forced break is "\n".
  std::u32string text;
  std::vector<Entry> entries;
};

/// The slots that a cell covers in its table.
struct SlotRange {
  std::size_t row = 0;
  std::size_t column = 0;
  std::size_t rows = 1;
  std::size_t columns = 1;
};

struct CssBox {
  /// An anonymous box has its parent's element, and only inherited values.
  StyledElement styled;
  BoxKind kind = BoxKind::block;
  BoxRole role = BoxRole::flow;
  bool is_anonymous = false;
  /// By its `display`, which for an absolutely positioned box decides the static position.
  bool is_inline_level = false;
  /// An inline box that only carries what the text of a `display: contents` element inherits.
  bool is_unboxed = false;
  /// Whether it or a box around it is transformed.
  bool is_within_transform = false;
  std::string_view language;
  Sides<Border> borders;
  /// Whether it shares its borders with its neighbours in a table.
  bool collapses_borders = false;
  /// The nearest box, this one included, whose text decoration reaches this one's text.
  const CssBox* decorating_box = nullptr;
  /// For a decorating box, the next one further out.
  const CssBox* outer_decorating_box = nullptr;
  /// The inline box that this box lies in, or that this block interrupts.
  const CssBox* inline_box = nullptr;

  style::Containments containments;
  /// Under size containment the box is empty, and this has its content.
  std::shared_ptr<ContainedContent> contained_content;

  std::vector<CssBox*> children;
  std::optional<InlineContent> inline_content;
  /// A block with the same inline content, inside the inline box of a `::first-line`.
  const CssBox* first_line = nullptr;
  /// A list item's marker, where it hangs outside.
  const CssBox* marker = nullptr;
  /// For a bullet.
  Bullet bullet = Bullet::disc;
  /// For a cell its own, for a column its span, and for a table the whole grid.
  SlotRange slots;
  std::optional<Widget> widget;
  /// For a replaced box or a control; an inline `svg` has no image.
  NaturalDimensions natural;
  const ImageResource* image = nullptr;

  /// Fonts are chosen, and missed, only for a box that needs them.
  mutable std::optional<TextStyle> known_text_style;

  const style::ComputedStyle& style() const { return styled.style; }
  Position position() const { return styled.position(); }
  bool is_rtl() const { return style().direction() == style::Direction::rtl; }
  bool is_vertical() const { return style::is_vertical(style()); }
  const TextStyle& text_style() const;

  /// Whether its children are flex or grid items, or the parts of a formula.
  bool has_items() const {
    return kind == BoxKind::flex || kind == BoxKind::grid ||
           (kind == BoxKind::math && !dom::is_math_token(styled.tag()));
  }
  bool clips_overflow() const;
  /// Along the inline axis at least.
  bool contains_size() const { return containments.has(style::Containment::inline_size); }
  bool is_positioned() const { return style().position() != style::Positioning::in_flow; }
  bool is_box_of_element() const { return !is_anonymous && !is_unboxed; }
  bool is_transformable() const;
  bool is_transformed() const;
  /// Whether it is the containing block of the descendants with `position: fixed`, or `absolute`.
  bool contains_fixed() const;
  bool contains_absolute() const;

  /// With `auto` as zero.
  Edges margins(double container_width) const { return margins_of(style(), container_width); }
  /// What its borders take up: half of each that it shares.
  Edges border_widths() const;
  Edges padding(double container_width) const;
  Edges border_padding(double container_width) const {
    return border_widths() + padding(container_width);
  }
};

/// A box and its fragments take as much memory as this many SVG elements.
inline constexpr std::uint64_t instances_per_box = 8;

/// Owns the boxes of one `foreignObject`.
class BoxTree {
 public:
  explicit BoxTree(Budget& budget) : budget_(budget) {}

  Budget& budget() const { return budget_; }
  /// `parent` is null for the root.
  CssBox& add(const StyledElement& styled, BoxKind kind, BoxRole role, const CssBox* parent);
  CssBox& add_anonymous(BoxKind kind, BoxRole role, const CssBox& parent);
  CssBox& add_copy(const CssBox& original);

 private:
  Budget& budget_;
  std::deque<CssBox> boxes_;
};

/// Whether `-webkit-line-clamp` applies, which makes a `-webkit-box` a block container.
bool clamps_lines(const style::ComputedStyle& style);
bool is_inline_level(style::Display display);
bool is_absolute(const style::ComputedStyle& style);
bool scrolls_or_clips(const style::ComputedStyle& style);
/// With the style that a child without declarations would have.
StyledElement without_own_values(const StyledElement& styled);

}  // namespace panto::layout

// BoundingBoxes with their sizes: the fragments of CSS Display Level 3.
#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "layout/core/edges.hpp"
#include "text/shaping.hpp"

namespace panto::layout::html {

struct CssBox;
struct Fragment;
using FragmentPtr = std::shared_ptr<const Fragment>;

/// What percentages refer to.
struct ContainingBlock {
  double width = 0;
  /// Nothing where it depends on the content.
  std::optional<double> height;

  bool operator==(const ContainingBlock&) const = default;
};

/// What a parent has decided for a box. Sizes are of the border box.
struct ConstraintSpace {
  ContainingBlock container;
  double width = 0;
  /// Nothing leaves the height to the box's own style and content.
  std::optional<double> height;
  /// Asks for the height of the content, whatever the box's own style says.
  bool ignores_own_height = false;

  bool operator==(const ConstraintSpace&) const = default;
};

/// Margins that touch and so count as one (CSS 2, section 8.3.1).
struct CollapsedMargin {
  double positive = 0;
  double negative = 0;

  void add(double margin) { add({std::max(margin, 0.0), std::min(margin, 0.0)}); }
  void add(const CollapsedMargin& other) {
    positive = std::max(positive, other.positive);
    negative = std::min(negative, other.negative);
  }
  double size() const { return positive + negative; }
};

struct Fragment {
  enum class Kind : std::uint8_t {
    box,
    /// Glyphs in the style of `box`. The origin is on the baseline, and the size has no height.
    text,
    /// Where an absolutely positioned `box` would have been in the flow.
    placeholder,
  };
  struct Child {
    /// Between the top left corners of the border boxes, before relative positioning.
    Point offset;
    FragmentPtr fragment;
  };

  const CssBox* box = nullptr;
  Kind kind = Kind::box;
  Size size;
  Edges border;
  Edges padding;
  std::vector<Child> children;

  /// Down from the top edge.
  std::optional<double> first_baseline;
  std::optional<double> last_baseline;
  /// The margins of children that reach out through its top and bottom edges.
  CollapsedMargin inner_top_margin;
  CollapsedMargin inner_bottom_margin;
  /// Whether it is so empty that its top and bottom margins touch.
  bool collapses_through = false;

  /// How much of the top of a table lies outside its border.
  double caption_height = 0;
  /// An inline box that continues on another line is open at that side.
  bool is_open_left = false;
  bool is_open_right = false;

  /// From left to right.
  std::vector<text::ShapedGlyph> glyphs;
  std::u32string characters;

  Edges border_padding() const { return border + padding; }
  double content_width() const { return std::max(0.0, size.width - horizontal(border_padding())); }
};

inline FragmentPtr share(Fragment fragment) {
  return std::make_shared<const Fragment>(std::move(fragment));
}

}  // namespace panto::layout::html

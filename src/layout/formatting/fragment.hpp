// Boxes and text with their sizes and positions: the fragment tree of CSS Display Level 3. A
// fragment does not change once it is shared, so one layout of a box can stand in several parents.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "layout/box_tree/css_box.hpp"
#include "text/shaping.hpp"

namespace panto::layout {

/// Which way a baseline runs on the page.
enum class TextCourse : std::uint8_t { across, down, up };

/// Glyphs in the style of `box`. Its origin is the start of its baseline.
struct TextFragment {
  const CssBox* box = nullptr;
  double width = 0;
  /// From left to right. Their clusters are indices into `characters`.
  std::vector<text::ShapedGlyph> glyphs;
  /// Word by word from left to right, each in its logical order.
  std::u32string characters;
  TextCourse course = TextCourse::across;
};

/// Marks the static position of an absolutely positioned box, until `position_descendants`.
struct Placeholder {
  const CssBox* box = nullptr;
};

struct BoxFragment;
struct GridLines;
using BoxFragmentPtr = std::shared_ptr<const BoxFragment>;
using TextFragmentPtr = std::shared_ptr<const TextFragment>;

struct ChildFragment {
  /// From the top left corner of the parent's border box to that of the child's.
  Point offset;
  std::variant<BoxFragmentPtr, TextFragmentPtr, Placeholder> content;
};

/// A line box, and the children of its block that are on it.
struct LineExtent {
  std::size_t first_child = 0;
  std::size_t end_child = 0;
  double top = 0;
  double bottom = 0;
};

struct BoxFragment {
  const CssBox* box = nullptr;
  /// Of the border box.
  Size size;
  Edges border;
  Edges padding;
  /// In tree order.
  std::vector<ChildFragment> children;

  std::vector<LineExtent> lines;

  /// Down from the top edge.
  std::optional<double> first_baseline;
  std::optional<double> last_baseline;
  /// What a block gives to an inline block that is it or holds it (CSS 2, section 10.8.1).
  std::optional<double> inline_block_baseline;

  /// For a grid container that is a containing block of absolutely positioned boxes.
  std::shared_ptr<const GridLines> grid_lines;

  /// How much of a table or fieldset lies outside its border.
  Edges caption_room;
  /// Whether its height came from its content, so that percentages cannot refer to it.
  bool has_automatic_height = false;

  /// An inline box that continues on another line is open at that side.
  bool is_open_left = false;
  bool is_open_right = false;

  Edges border_padding() const { return border + padding; }
  double content_width() const { return std::max(0.0, size.width - horizontal(border_padding())); }
  Box border_box(Point origin) const {
    return Box::from_size(origin.x, origin.y, size.width, size.height);
  }
  void move_content_down(double distance) {
    for (ChildFragment& child : children) {
      child.offset.y += distance;
    }
    for (LineExtent& line : lines) {
      line.top += distance;
      line.bottom += distance;
    }
    for (std::optional<double>* baseline :
         {&first_baseline, &last_baseline, &inline_block_baseline}) {
      if (*baseline) {
        **baseline += distance;
      }
    }
  }
};

inline BoxFragmentPtr share(BoxFragment fragment) {
  return std::make_shared<const BoxFragment>(std::move(fragment));
}

}  // namespace panto::layout

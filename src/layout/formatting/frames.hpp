// Between the page and the frame of a vertical writing mode, in which lines run across and stack
// downwards (CSS Writing Modes Level 4, section 6.4).
#pragma once

#include "layout/box_tree/css_box.hpp"

namespace panto::layout {

/// The physical side that each side of the frame stands for.
constexpr Sides<Side> physical_sides(style::WritingMode mode) {
  using enum style::WritingMode;
  if (mode == horizontal_tb) {
    return {Side::top, Side::right, Side::bottom, Side::left};
  }
  const Side block_start = mode == vertical_rl || mode == sideways_rl ? Side::right : Side::left;
  const Side line_left = mode == sideways_lr ? Side::bottom : Side::top;
  return {block_start, opposite(line_left), opposite(block_start), line_left};
}

/// Whether the box's lines or its blocks start at that physical side.
inline bool starts_at(const CssBox& box, Side side) {
  const Sides<Side> sides = physical_sides(box.style().writing_mode());
  return side == sides.top || side == (box.is_rtl() ? sides.right : sides.left);
}

template <class T>
Sides<T> turned_sides(const Sides<T>& physical, style::WritingMode mode) {
  const Sides<Side> sides = physical_sides(mode);
  return {physical[sides.top], physical[sides.right], physical[sides.bottom], physical[sides.left]};
}

inline Edges physical_edges(const Edges& turned, style::WritingMode mode) {
  Edges edges;
  for (const Side side : all_sides) {
    edges[physical_sides(mode)[side]] = turned[side];
  }
  return edges;
}

/// This goes either way.
constexpr Size turned_size(Size size, style::WritingMode mode) {
  return mode == style::WritingMode::horizontal_tb ? size : Size{size.height, size.width};
}

/// `area` is in the frame of a box whose size there is `outer`.
inline Box physical_area(const Box& area, Size outer, style::WritingMode mode) {
  const Edges around = physical_edges(edges_between(Box::from_size(outer), area), mode);
  const Size size = turned_size(area.size(), mode);
  return Box::from_size(around.left, around.top, size.width, size.height);
}

}  // namespace panto::layout

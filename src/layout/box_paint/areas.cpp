#include "layout/box_paint/areas.hpp"

namespace panto::layout {
namespace {

/// So that the inner edge is snapped by its own position, not by the outer edge's.
Edges snapped_edges(const Box& outer, const Edges& edges) {
  return edges_between(snapped(outer), snapped(inset(outer, edges)));
}

}  // namespace

BoxAreas areas_of(const BoxFragment& fragment, Point origin) {
  const CssBox& box = *fragment.box;
  const Box border_box = inset(fragment.border_box(origin), fragment.caption_room);
  const OpenSides open{fragment.is_open_left, fragment.is_open_right};
  return {.border_edge = box.collapses_borders ? RoundedBox{snapped(border_box)}
                                               : rounded(snapped(border_box), box.style(), open),
          .border = snapped_edges(border_box, fragment.border),
          .padding = snapped_edges(inset(border_box, fragment.border), fragment.padding)};
}

RoundedBox overflow_clip_edge(const BoxFragment& fragment, Point origin) {
  using style::Overflow;
  const style::ComputedStyle& style = fragment.box->style();
  const BoxAreas areas = areas_of(fragment, origin);
  const Overflow across = style.overflow_x();
  const Overflow down = style.overflow_y();
  // Beyond the longest length that layout uses.
  constexpr double endless = 1 << 26;
  if (across == Overflow::clip && down == Overflow::visible) {
    return {inflated(areas.padding_edge().box, 0, endless)};
  }
  if (across == Overflow::visible && down == Overflow::clip) {
    return {inflated(areas.padding_edge().box, endless, 0)};
  }
  // With both visible, it is paint containment that clips.
  if (across == down && (across == Overflow::clip || across == Overflow::visible)) {
    const style::OverflowClipMargin& margin = style.overflow_clip_margin();
    return areas.edge(margin.box).spread_by(all_around(margin.outset));
  }
  return areas.padding_edge();
}

}  // namespace panto::layout

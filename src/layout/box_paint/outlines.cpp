#include "layout/box_paint/outlines.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "layout/box_paint/borders.hpp"

namespace panto::layout {
namespace {

/// For `auto`: a thin ring with soft corners astride the edge, like Chromium's focus ring.
scene::NodePtr paint_focus_ring(const RoundedBox& edge, const Color& color) {
  RoundedBox outer = edge.inset_by(all_around(-1));
  if (!outer.is_rounded()) {
    outer.radii = CornerRadii::all({3, 3});
    outer = outer.fitted();
  }
  return fill_path(ring_between(outer, outer.inset_by(all_around(2))), color);
}

RoundedBox outline_inner_edge(const style::ComputedStyle& style, const RoundedBox& border_edge) {
  // A negative offset stops where opposite sides meet.
  const double depth = -std::trunc(used_length(style.outline_offset(), 0));
  const double across = std::min(depth, std::floor(border_edge.box.width() / 2));
  const double down = std::min(depth, std::floor(border_edge.box.height() / 2));
  return border_edge.inset_by({down, across, down, across});
}

}  // namespace

scene::NodePtr paint_outline(const style::ComputedStyle& style, const RoundedBox& border_edge) {
  if (!has_outline(style) || style.visibility() != style::Visibility::visible) {
    return nullptr;
  }
  const RoundedBox inner = outline_inner_edge(style, border_edge);
  const Color color = style.resolve(style.outline_color());
  if (!style.outline_style()) {
    return paint_focus_ring(inner, color);
  }
  const Border line{snapped_border_width(style.outline_width()), *style.outline_style(), color};
  const Edges widths = all_around(line.width);
  Nodes nodes;
  paint_borders(inner.inset_by(widths * -1), widths, {line, line, line, line}, nodes);
  return place(make_group(std::move(nodes)));
}

scene::NodePtr opened_towards(scene::NodePtr outline, const style::ComputedStyle& style,
                              const Box& own, const Box& neighbour) {
  const Box near = outline_inner_edge(style, {own}).box;
  const Box far = outline_inner_edge(style, {neighbour}).box;
  const Box between{std::max(near.left, far.left), std::min(near.bottom, far.bottom),
                    std::min(near.right, far.right), std::max(near.top, far.top)};
  const bool is_bridged = between.height() <= 2 * snapped_border_width(style.outline_width());
  for (const Box& opening : {far, is_bridged ? between : Box()}) {
    if (outline && opening.has_area()) {
      outline = clipped(outline, ring_between({united(outline->extent.box, opening)}, {opening}));
    }
  }
  return outline;
}

void add_outline(const StyledElement& styled, Content& content) {
  // That of a `foreignObject` belongs to its CSS box.
  if (!has_outline(styled.style) || styled.inherited.is_clip ||
      styled.tag() == dom::Tag::foreign_object) {
    return;
  }
  const Box box = united(content.boxes.fill, content.boxes.stroke);
  if (!box.is_empty()) {
    content.node = make_group({place(std::move(content.node)),
                               paint_outline(styled.style, rounded(snapped(box), styled.style))});
  }
}

}  // namespace panto::layout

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
  if (as_rectangle(outer.path())) {
    outer.radii = CornerRadii::all({3, 3});
  }
  return fill_path(ring_between(outer, outer.inset_by(all_around(2))), color);
}

}  // namespace

RoundedBox outline_inner_edge(const style::ComputedStyle& style, const RoundedBox& border_edge) {
  // A negative offset stops where opposite sides meet.
  const double depth = -std::trunc(used_length(style.outline_offset(), 0));
  const double across = std::min(depth, std::floor(border_edge.box.width() / 2));
  const double down = std::min(depth, std::floor(border_edge.box.height() / 2));
  return border_edge.inset_by({down, across, down, across});
}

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

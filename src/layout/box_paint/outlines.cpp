#include "layout/box_paint/outlines.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "layout/box_paint/borders.hpp"

namespace panto::layout {
namespace {

/// A negative offset stops where opposite sides meet.
Edges outline_offsets(const style::ComputedStyle& style, Size size) {
  const double offset = std::trunc(used_length(style.outline_offset(), 0));
  const double across = std::max(offset, -std::floor(size.width / 2));
  const double down = std::max(offset, -std::floor(size.height / 2));
  return {down, across, down, across};
}

}  // namespace

scene::NodePtr paint_outline(const style::ComputedStyle& style, const RoundedBox& border_edge) {
  if (!has_outline(style) || style.visibility() != style::Visibility::visible) {
    return nullptr;
  }
  const Border line{snapped_border_width(style.outline_width()),
                    style.outline_style().value_or(style::BorderStyle::solid),
                    style.resolve(style.outline_color())};
  const Edges widths = all_around(line.width);
  const Edges reach = outline_offsets(style, border_edge.box.size()) + widths;
  Nodes nodes;
  paint_borders(border_edge.inset_by(reach * -1), widths, {line, line, line, line}, nodes);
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
    content.node =
        make_group({place(std::move(content.node)), paint_outline(styled.style, {snapped(box)})});
  }
}

}  // namespace panto::layout

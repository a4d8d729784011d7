#include "layout/svg/root.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "layout/box_paint/borders.hpp"
#include "layout/coordinates/transforms.hpp"
#include "layout/core/conditions.hpp"
#include "layout/core/nodes.hpp"
#include "layout/effects/effects.hpp"
#include "layout/formatting/sizing.hpp"
#include "layout/resources/css_image.hpp"

namespace panto::layout {
namespace {

/// The root's margin, border and padding, around the size that its scope holds.
class RootFrame {
 public:
  explicit RootFrame(const StyledElement& root)
      : box_{.styled = root, .borders = html::borders_of(root.style)} {
    const Size size = root.inherited.viewport;
    piece_ = {.box = &box_,
              .border = box_.border_widths(),
              .padding = html::padding_of(box_, size.width)};
    const Size frame{horizontal(piece_.border_padding()), vertical(piece_.border_padding())};
    piece_.size = root.style.box_sizing() == style::BoxSizing::border_box
                      ? Size{std::max(size.width, frame.width), std::max(size.height, frame.height)}
                      : Size{size.width + frame.width, size.height + frame.height};
    const html::Edges margins = html::margins_of(box_, size.width);
    corner_ = {margins.left, margins.top};
  }
  RootFrame(const RootFrame&) = delete;
  RootFrame& operator=(const RootFrame&) = delete;

  Box border_box() const { return translation(corner_) * Box::from_size(piece_.size); }
  Box content_box() const { return inset(border_box(), piece_.border_padding()); }
  BoundingBoxes boxes() const { return {content_box(), border_box()}; }

  /// With the corners that `border-radius` leaves it.
  Path content_outline() const {
    const html::RoundedBox rounded =
        html::border_shape(piece_, corner_).inset_by(piece_.border_padding());
    return rounded_rectangle_path(content_box(), rounded.radii);
  }

  void paint_border(html::Nodes& nodes) const {
    if (box_.style().visibility() == style::Visibility::visible) {
      html::paint_borders(piece_, corner_, nodes);
    }
  }

 private:
  html::CssBox box_;
  html::Fragment piece_;
  Point corner_;
};

/// None along the canvas's own edge, where a cut would only fade the pixels of a fractional size.
std::vector<scene::Clip> content_clips(const RootFrame& frame, const Matrix& matrix, Size canvas) {
  Path outline = frame.content_outline();
  if (matrix == Matrix() && as_rectangle(outline) == Box::from_size(canvas)) {
    return {};
  }
  return {clip_to(std::move(outline))};
}

}  // namespace

StyledElement style_root(Context& context, const dom::Element& svg, Size size) {
  return {svg, context.style_in_place(svg), {.viewport = size}};
}

BoundingBoxes root_boxes(const StyledElement& root) {
  return RootFrame(root).boxes();
}

Viewport root_viewport(Context& context, const StyledElement& root) {
  return outer_viewport(context, root.element, root_boxes(root).fill);
}

scene::NodePtr lay_out_root(Context& context, const StyledElement& root) {
  if (root.style.display() == style::Display::none || !passes_conditions(context, root.element)) {
    return nullptr;
  }
  const NestingGuard nesting = context.descend(root.element);
  const RootFrame frame(root);
  const BoundingBoxes boxes = frame.boxes();
  std::optional<scene::Node> children =
      lay_out_in_viewport(context, root, outer_viewport(context, root.element, boxes.fill)).node;
  const Matrix matrix = transform_of(context, root, boxes);

  html::Nodes nodes{lay_out_backgrounds(context, root, boxes.stroke)};
  frame.paint_border(nodes);
  nodes.push_back(
      stacking_context(std::move(children), {},
                       {.clips = content_clips(frame, matrix, context.environment().viewport)}));
  Content content{make_group(std::move(nodes)), boxes};
  scene::Effects effects = effects_of(context, root, content);
  return place(std::move(content.node), matrix, std::move(effects));
}

}  // namespace panto::layout

#include "layout/root.hpp"

#include <utility>

#include "layout/caches.hpp"
#include "layout/conditions.hpp"
#include "layout/css_image.hpp"
#include "layout/effects.hpp"
#include "layout/nodes.hpp"
#include "layout/transforms.hpp"
#include "layout/viewport.hpp"

namespace panto::layout {

Styled style_root(Context& context, const dom::Element& svg, Size size) {
  return {svg, context.style_in_place(svg), {.viewport = size}};
}

Boxes root_boxes(const Styled& root) {
  const Box box = Box::from_size(root.scope.viewport);
  return {box, box};
}

scene::NodePtr lay_out_root(Context& context, const Styled& root, std::string_view fragment) {
  if (root.style.display() == style::Display::none || !passes_conditions(context, root.element)) {
    return nullptr;
  }
  const NestingGuard nesting = context.descend(root.element);
  const Size size = root.scope.viewport;
  const Boxes boxes = root_boxes(root);
  const Viewport viewport = outer_viewport(context, root.element, size, fragment);
  std::optional<scene::Node> children = lay_out_in_viewport(context, root, viewport).node;

  const Matrix matrix = transform_of(context, root, boxes);
  // A cut along the canvas's own edge would only fade the pixels of a fractional size.
  scene::Effects inner{.isolate = context.caches().has_blending};
  if (matrix != Matrix() || size != context.environment().viewport) {
    inner.clips = {clip_to(boxes.fill)};
  }
  Content content{make_group({lay_out_backgrounds(context, root, boxes.fill),
                              place(std::move(children), {}, std::move(inner))}),
                  boxes};
  scene::Effects effects = effects_of(context, root, content);
  return place(std::move(content.node), matrix, std::move(effects));
}

}  // namespace panto::layout

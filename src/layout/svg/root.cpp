#include "layout/svg/root.hpp"

#include <utility>
#include <vector>

#include "layout/box_paint/box_decorations.hpp"
#include "layout/box_paint/outlines.hpp"
#include "layout/box_paint/planes.hpp"
#include "layout/coordinates/root_box.hpp"
#include "layout/coordinates/transforms.hpp"
#include "layout/core/conditions.hpp"
#include "layout/core/nodes.hpp"
#include "layout/effects/backdrop.hpp"
#include "layout/effects/effects.hpp"

namespace panto::layout {
namespace {

/// None along the canvas's own edge, where a cut would only fade the pixels of a fractional size.
std::vector<scene::Clip> content_clips(const RoundedBox& edge, const transform::Matrix3d& matrix,
                                       Size canvas) {
  Path path = edge.path();
  if (matrix == transform::Matrix3d() && as_rectangle(path) == Box::from_size(canvas)) {
    return {};
  }
  return {clip_to(std::move(path))};
}

scene::NodePtr place_root(const style::ComputedStyle& style, std::optional<scene::Node> node,
                          const transform::Matrix3d& matrix, scene::Effects effects) {
  if (is_planar(matrix)) {
    return place(std::move(node), flatten(matrix), std::move(effects));
  }
  return project({stacking_context(std::move(node), {}, std::move(effects)), matrix,
                  style.backface_visibility() == style::BackfaceVisibility::hidden});
}

}  // namespace

scene::NodePtr lay_out_root(Resources& resources, const StyledElement& root) {
  if (root.style.display() == style::Display::none || !passes_conditions(root)) {
    return nullptr;
  }
  const NestingGuard nesting = resources.budget.descend(root.element);
  const RootBox box = root_box(root);
  Content children =
      resources.subtrees.lay_out_in_viewport(root, outer_viewport(root, box.content_box()));
  const transform::Matrix3d matrix = root_transform(root, transform_of(root, box.bounding_boxes()));

  const RoundedBox border_edge = rounded(snapped(box.border_box), root.style);
  Nodes nodes;
  paint_root_decorations(resources, root, {border_edge, widths_of(borders_of(root.style))}, nodes);
  const RoundedBox content_edge{box.content_box(), border_edge.inset_by(box.border_padding).radii};
  const Size canvas = root.document.environment().viewport;
  nodes.push_back(stacking_context(std::move(children.node), {},
                                   {.clips = content_clips(content_edge, matrix, canvas)}));
  nodes.push_back(paint_outline(root.style, border_edge));

  Content content{make_group(std::move(nodes)), box.bounding_boxes()};
  scene::Effects effects = effects_of(resources, root, content);
  return with_backdrops(place_root(root.style, std::move(content.node), matrix, std::move(effects)),
                        root.style.resolve(root.style.background_color()), resources.budget,
                        root.position());
}

}  // namespace panto::layout

#include "layout/box_paint/box_shadows.hpp"

#include <utility>

#include "geometry/matrix.hpp"

namespace panto::layout {
namespace {

// `edge` is the border's outer edge for an outer shadow, and else its inner edge.
scene::NodePtr paint_box_shadow(const style::Shadow& shadow, const Color& color,
                                const RoundedBox& edge) {
  RoundedBox cast = edge.spread_by(all_around(shadow.is_inset ? -shadow.spread : shadow.spread));
  cast.box = translation(shadow.offset) * cast.box;
  const double reach = 2 * shadow.blur + 1;
  const RoundedBox surround{inflated(united(cast.box, edge.box), reach, reach), {}};
  scene::NodePtr node =
      fill_path(shadow.is_inset ? ring_between(surround, cast) : cast.path(), color);
  if (node) {
    node = place(node, {}, shadow_blur(node->extent, shadow.blur / 2));
  }
  return clipped(std::move(node), shadow.is_inset ? edge.path() : ring_between(surround, edge));
}

}  // namespace

void paint_box_shadows(Budget& budget, const StyledElement& styled, const BoxAreas& areas,
                       ShadowSide side, Nodes& nodes) {
  const style::ShadowList& shadows = styled.style.box_shadow();
  for (auto shadow = shadows.rbegin(); shadow != shadows.rend(); ++shadow) {
    if (shadow->is_inset == (side == ShadowSide::inner)) {
      budget.count_layers(1, styled.position());
      nodes.push_back(
          paint_box_shadow(*shadow, styled.style.resolve(shadow->color),
                           shadow->is_inset ? areas.padding_edge() : areas.border_edge));
    }
  }
}

}  // namespace panto::layout

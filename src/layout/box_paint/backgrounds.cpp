#include "layout/box_paint/backgrounds.hpp"

#include <cstddef>
#include <memory>
#include <utility>

#include "geometry/matrix.hpp"
#include "layout/filter/filter_element.hpp"
#include "layout/filter/functions.hpp"
#include "layout/resources/css_image.hpp"

namespace panto::layout {
namespace {

RoundedBox area_of(style::GeometryBox choice, const BoxFragment& fragment,
                   const RoundedBox& shape) {
  if (choice == style::GeometryBox::content_box) {
    return shape.inset_by(fragment.border_padding());
  }
  return choice == style::GeometryBox::padding_box ? shape.inset_by(fragment.border) : shape;
}

Edges all_around(double width) {
  return {width, width, width, width};
}

// Section 6.1. `edge` is the border's outer edge for an outer shadow, and else its inner edge.
scene::NodePtr paint_shadow(const style::Shadow& shadow, const Color& color,
                            const RoundedBox& edge) {
  RoundedBox cast = edge.inset_by(all_around(shadow.is_inset ? shadow.spread : -shadow.spread));
  cast.box = translation(shadow.offset) * cast.box;
  const double reach = 2 * shadow.blur + 1;
  const RoundedBox surround{inflated(united(cast.box, edge.box), reach, reach), {}};
  scene::NodePtr node =
      fill_path(shadow.is_inset ? ring_between(surround, cast) : cast.path(), color);
  if (node && shadow.blur > 0) {
    const auto blur = std::make_shared<const scene::Filter>(
        simple_filter({style::FilterKind::blur, shadow.blur / 2}, node->extent.box));
    node = place(std::move(node), {}, {.filters = {blur}});
  }
  return clipped(std::move(node), shadow.is_inset ? edge.path() : ring_between(surround, edge));
}

enum class ShadowSide : std::uint8_t { outer, inner };

void paint_shadows(const style::ComputedStyle& style, ShadowSide side, const RoundedBox& edge,
                   Nodes& nodes) {
  const style::ShadowList& shadows = style.box_shadow();
  for (auto shadow = shadows.rbegin(); shadow != shadows.rend(); ++shadow) {
    if (shadow->is_inset == (side == ShadowSide::inner)) {
      nodes.push_back(paint_shadow(*shadow, style.resolve(shadow->color), edge));
    }
  }
}

}  // namespace

void paint_background(Resources& resources, const BoxFragment& fragment, const RoundedBox& shape,
                      Nodes& nodes) {
  const style::ComputedStyle& style = fragment.box->style();
  const style::CommaList<style::Image>& images = style.background_image();
  resources.budget.count_instances(
      (style.box_shadow().size() + images.size() - 1) * instances_per_primitive,
      fragment.box->position());
  paint_shadows(style, ShadowSide::outer, shape, nodes);
  const Color color = style.resolve(style.background_color());
  if (color.alpha > 0) {
    const RoundedBox area =
        area_of(style.background_clip().repeated(images.size() - 1), fragment, shape);
    nodes.push_back(fill_path(area.path(), color));
  }
  for (std::size_t index = images.size(); index-- > 0;) {
    if (std::holds_alternative<std::monostate>(images[index])) {
      continue;
    }
    const ImageLayer layer = background_layer(style, index);
    const RoundedBox painted = area_of(style.background_clip().repeated(index), fragment, shape);
    const Box area = area_of(style.background_origin().repeated(index), fragment, shape).box;
    nodes.push_back(clipped(lay_out_image_layer(resources.images, style, layer, area, painted.box),
                            painted.path()));
  }
  paint_shadows(style, ShadowSide::inner, shape.inset_by(fragment.border), nodes);
}

}  // namespace panto::layout

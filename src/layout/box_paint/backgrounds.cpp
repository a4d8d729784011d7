#include "layout/box_paint/backgrounds.hpp"

#include <cmath>
#include <cstddef>
#include <memory>
#include <utility>

#include "geometry/matrix.hpp"
#include "layout/core/nodes.hpp"
#include "layout/filter/filter_element.hpp"
#include "layout/filter/functions.hpp"
#include "layout/formatting/sizing.hpp"
#include "layout/resources/css_image.hpp"

namespace panto::layout::html {
namespace {

CornerRadii radii_of(const Fragment& fragment, Size size) {
  const style::ComputedStyle& style = fragment.box->style();
  const auto corner = [&](const style::LengthPair& radius, bool is_open) {
    return is_open || fragment.box->collapses_borders
               ? Size{}
               : Size{resolve(radius.x, size.width), resolve(radius.y, size.height)};
  };
  CornerRadii radii{corner(style.border_top_left_radius(), fragment.is_open_left),
                    corner(style.border_top_right_radius(), fragment.is_open_right),
                    corner(style.border_bottom_right_radius(), fragment.is_open_right),
                    corner(style.border_bottom_left_radius(), fragment.is_open_left)};
  // Section 4.5. The inner edges follow the reduced radii.
  const auto fit = [](double side, double one, double other) {
    return one + other > side ? side / (one + other) : 1;
  };
  const double factor =
      std::min({fit(size.width, radii.top_left.width, radii.top_right.width),
                fit(size.width, radii.bottom_left.width, radii.bottom_right.width),
                fit(size.height, radii.top_left.height, radii.bottom_left.height),
                fit(size.height, radii.top_right.height, radii.bottom_right.height)});
  for (Size* radius :
       {&radii.top_left, &radii.top_right, &radii.bottom_right, &radii.bottom_left}) {
    *radius = {radius->width * factor, radius->height * factor};
  }
  return radii;
}

RoundedBox area_of(style::GeometryBox choice, const Fragment& fragment, const RoundedBox& shape) {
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

RoundedBox RoundedBox::inset_by(const Edges& edges) const {
  const auto corner = [](Size radius, double across, double down) {
    return radius.width > 0 && radius.height > 0
               ? Size{std::max(0.0, radius.width - across), std::max(0.0, radius.height - down)}
               : Size{};
  };
  return {inset(box, edges),
          {corner(radii.top_left, edges.left, edges.top),
           corner(radii.top_right, edges.right, edges.top),
           corner(radii.bottom_right, edges.right, edges.bottom),
           corner(radii.bottom_left, edges.left, edges.bottom)}};
}

Box snapped(const Box& box) {
  const auto snap = [](double edge) { return std::floor(edge + 0.5); };
  return {snap(box.left), snap(box.top), snap(box.right), snap(box.bottom)};
}

RoundedBox border_shape(const Fragment& fragment, Point origin) {
  const Box whole = translation(origin) * Box::from_size(fragment.size);
  const Box box = snapped(inset(whole, {.top = fragment.caption_height}));
  return {box, radii_of(fragment, box.size())};
}

scene::NodePtr fill_path(Path path, const Color& color) {
  if (color.alpha <= 0 || path.is_empty()) {
    return nullptr;
  }
  return place(make_node(scene::Shape{.path = std::make_shared<const Path>(std::move(path)),
                                      .fill = scene::Fill{{color}, FillRule::evenodd}}));
}

scene::NodePtr clipped(scene::NodePtr node, Path path) {
  const std::optional<Box> box = as_rectangle(path);
  if (!node || (box && node->extent.host_outset == 0 && box->contains(node->extent.box))) {
    return node;
  }
  return place(std::move(node), {}, {.clips = {clip_to(std::move(path), FillRule::evenodd)}});
}

Path ring_between(const RoundedBox& outer, const RoundedBox& inner) {
  Path path = outer.path();
  if (inner.box.has_area()) {
    path.append(inner.path());
  }
  return path;
}

void paint_background(Context& context, const Fragment& fragment, const RoundedBox& shape,
                      Nodes& nodes) {
  const style::ComputedStyle& style = fragment.box->style();
  const style::CommaList<style::Image>& images = style.background_image();
  context.count_instances((style.box_shadow().size() + images.size() - 1) * instances_per_primitive,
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
    const ImageLayer layer{images[index], style.background_size().repeated(index),
                           style.background_position().repeated(index),
                           style.background_repeat().repeated(index)};
    const RoundedBox painted = area_of(style.background_clip().repeated(index), fragment, shape);
    const Box area = area_of(style.background_origin().repeated(index), fragment, shape).box;
    nodes.push_back(
        clipped(lay_out_image_layer(context, style, layer, area, painted.box), painted.path()));
  }
  paint_shadows(style, ShadowSide::inner, shape.inset_by(fragment.border), nodes);
}

}  // namespace panto::layout::html

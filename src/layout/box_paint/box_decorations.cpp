#include "layout/box_paint/box_decorations.hpp"

#include <cstddef>
#include <utility>

#include "layout/box_paint/areas.hpp"
#include "layout/box_paint/backgrounds.hpp"
#include "layout/box_paint/border_image.hpp"
#include "layout/box_paint/borders.hpp"
#include "layout/box_paint/box_shadows.hpp"
#include "layout/resources/css_image.hpp"

namespace panto::layout {
namespace {

void paint_border_or_image(Resources& resources, const StyledElement& styled, const BoxAreas& areas,
                           const Sides<Border>& borders, OpenSides open, Nodes& nodes) {
  if (!paint_border_image(resources, styled, areas, open, nodes)) {
    paint_borders(areas.border_edge, areas.border, borders, nodes);
  }
}

scene::NodePtr paint_root_images(ImageCache& images, const style::ComputedStyle& style,
                                 const Box& box) {
  if (!style.has(style::Property::background_image)) {
    return nullptr;
  }
  Nodes layers;
  for (std::size_t index = style.background_image().size(); index-- > 0;) {
    layers.push_back(
        place(lay_out_image_layer(images, style, background_layer(style, index), box, box), {},
              {.blend = style.background_blend_mode().repeated(index)}));
  }
  return place(make_group(std::move(layers)));
}

}  // namespace

void paint_box_decorations(Resources& resources, ColorGlyphCache& color_glyphs,
                           const BoxFragment& fragment, Point origin, Nodes& nodes) {
  const CssBox& box = *fragment.box;
  const BoxAreas areas = areas_of(fragment, origin);
  paint_box_shadows(resources.budget, box.styled, areas, ShadowSide::outer, nodes);
  nodes.push_back(paint_background(resources, color_glyphs, fragment, origin));
  paint_box_shadows(resources.budget, box.styled, areas, ShadowSide::inner, nodes);
  if (!box.collapses_borders) {
    paint_border_or_image(resources, box.styled, areas, box.borders,
                          {fragment.is_open_left, fragment.is_open_right}, nodes);
  }
}

void paint_root_decorations(Resources& resources, const StyledElement& root, const BoxAreas& areas,
                            Nodes& nodes) {
  nodes.push_back(paint_root_images(resources.images, root.style, areas.border_edge.box));
  if (root.style.visibility() == style::Visibility::visible) {
    paint_box_shadows(resources.budget, root, areas, ShadowSide::outer, nodes);
    paint_box_shadows(resources.budget, root, areas, ShadowSide::inner, nodes);
    paint_border_or_image(resources, root, areas, borders_of(root.style), {}, nodes);
  }
}

}  // namespace panto::layout

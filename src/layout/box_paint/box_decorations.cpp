#include "layout/box_paint/box_decorations.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>

#include "geometry/matrix.hpp"
#include "layout/box_paint/areas.hpp"
#include "layout/box_paint/backgrounds.hpp"
#include "layout/box_paint/border_image.hpp"
#include "layout/box_paint/borders.hpp"
#include "layout/box_paint/box_shadows.hpp"
#include "layout/box_paint/outlines.hpp"
#include "layout/box_paint/rounded_box.hpp"
#include "layout/box_paint/table_backgrounds.hpp"
#include "layout/resources/css_image.hpp"

namespace panto::layout {
namespace {

void paint_border_or_image(Resources& resources, const StyledElement& styled, const BoxAreas& areas,
                           const Sides<Border>& borders, Nodes& nodes) {
  if (!paint_border_image(resources, styled, areas, nodes)) {
    paint_borders(areas.border_edge, areas.border, borders, nodes);
  }
}

/// Where the border of a fieldset is drawn: all of its box but what lies behind its legend.
Path area_beside_legend(const BoxFragment& fieldset, Point origin) {
  const ChildFragment& child = fieldset.children.front();
  const Box all = snapped(fieldset.border_box(origin));
  const Box legend =
      snapped(std::get<BoxFragmentPtr>(child.content)->border_box(origin + child.offset));
  const double depth = std::max(legend.bottom, all.top + fieldset.border.top);
  return polygon_path(std::to_array<Point>({{all.left, all.top},
                                            {legend.left, all.top},
                                            {legend.left, depth},
                                            {legend.right, depth},
                                            {legend.right, all.top},
                                            {all.right, all.top},
                                            {all.right, all.bottom},
                                            {all.left, all.bottom}}));
}

scene::NodePtr paint_root_images(ImageCache& images, const StyledElement& root, const Box& box) {
  const style::ComputedStyle& style = root.style;
  if (!style.has(style::Property::background_image)) {
    return nullptr;
  }
  images.budget().count_layers(style.background_image().size() - 1, root.position());
  Nodes layers;
  for (std::size_t index = style.background_image().size(); index-- > 0;) {
    layers.push_back(
        place(lay_out_image_layer(images, root, background_layer(style, index), box, box), {},
              {.blend = style.background_blend_mode().repeated(index)}));
  }
  return place(make_group(std::move(layers)));
}

}  // namespace

void BoxDecorator::paint_below(const BoxFragment& fragment, Point origin, Nodes& nodes) {
  const InlineSlice* slice = slices_.find(fragment);
  if (slice == nullptr) {
    paint_whole(fragment, origin, areas_of(fragment, origin), nodes);
    return;
  }
  const Box own = fragment.border_box(origin);
  const Box whole = snapped(inset(own, {.right = -slice->to_right, .left = -slice->to_left}));
  Nodes joined;
  paint_whole(fragment, origin,
              {rounded(whole, fragment.box->style()), slice->border, slice->padding}, joined);
  if (scene::NodePtr node = place(make_group(std::move(joined)))) {
    Box shown = node->extent.box;
    shown.left = fragment.is_open_left ? snapped(own).left : shown.left;
    shown.right = fragment.is_open_right ? snapped(own).right : shown.right;
    nodes.push_back(shown.has_area() ? clipped(std::move(node), rectangle_path(shown)) : nullptr);
  }
}

scene::NodePtr BoxDecorator::outline(const BoxFragment& fragment, Point origin) const {
  const style::ComputedStyle& style = fragment.box->style();
  if (!has_outline(style)) {
    return nullptr;
  }
  const RoundedBox edge = areas_of(fragment, origin).border_edge;
  scene::NodePtr node = paint_outline(style, edge);
  if (const InlineSlice* slice = slices_.find(fragment)) {
    for (const Box& neighbour : slice->neighbours) {
      node = opened_towards(std::move(node), style, edge.box,
                            snapped(translation(origin) * neighbour));
    }
  }
  return node;
}

void BoxDecorator::paint_whole(const BoxFragment& fragment, Point origin, const BoxAreas& areas,
                               Nodes& nodes) {
  const CssBox& box = *fragment.box;
  paint_box_shadows(resources_.budget, box.styled, areas, ShadowSide::outer, nodes);
  nodes.push_back(box.kind == BoxKind::row || box.kind == BoxKind::row_group
                      ? paint_row_background(resources_, color_glyphs_, fragment, origin)
                      : paint_background(resources_, color_glyphs_, fragment, origin, areas));
  if (box.kind == BoxKind::table) {
    paint_column_backgrounds(resources_, color_glyphs_, fragment, origin, nodes);
  }
  paint_box_shadows(resources_.budget, box.styled, areas, ShadowSide::inner, nodes);
  if (box.kind == BoxKind::fieldset) {
    Nodes border;
    paint_border_or_image(resources_, box.styled, areas, box.borders, border);
    nodes.push_back(
        clipped(place(make_group(std::move(border))), area_beside_legend(fragment, origin)));
  } else if (!box.collapses_borders) {
    paint_border_or_image(resources_, box.styled, areas, box.borders, nodes);
  }
}

void paint_root_decorations(Resources& resources, const StyledElement& root, const BoxAreas& areas,
                            Nodes& nodes) {
  nodes.push_back(paint_root_images(resources.images, root, areas.border_edge.box));
  if (root.style.visibility() == style::Visibility::visible) {
    paint_box_shadows(resources.budget, root, areas, ShadowSide::outer, nodes);
    paint_box_shadows(resources.budget, root, areas, ShadowSide::inner, nodes);
    paint_border_or_image(resources, root, areas, borders_of(root.style), nodes);
  }
}

}  // namespace panto::layout

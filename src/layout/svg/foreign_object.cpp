#include "layout/svg/foreign_object.hpp"

#include "geometry/matrix.hpp"
#include "layout/box_paint/placements.hpp"
#include "layout/box_paint/stacking.hpp"
#include "layout/box_tree/box_builder.hpp"
#include "layout/coordinates/geometry.hpp"
#include "layout/core/nodes.hpp"
#include "layout/formatting/positioned.hpp"

namespace panto::layout {
namespace {

Box foreign_object_box(const StyledElement& styled) {
  const Size size{width_of(styled).value_or(0), height_of(styled).value_or(0)};
  return translation(position_of(styled)) * Box::from_size(size);
}

/// The fragments refer to the boxes that are added to `tree`.
BoxFragmentPtr lay_out_boxes(BoxTree& tree, Resources& resources, const StyledElement& styled,
                             Size size) {
  if (!resources.references.is_empty()) {
    styled.count_markup();
  }
  const CssBox& root = build_boxes(tree, resources.images, styled);
  LayoutState state(tree);
  const BoxFragmentPtr in_flow =
      state.lay_out(root, {{size.width, size.height}, size.width, size.height});
  return position_descendants(state, *in_flow);
}

}  // namespace

Content lay_out_foreign_object(Resources& resources, ColorGlyphCache& color_glyphs,
                               const StyledElement& styled) {
  const Box box = foreign_object_box(styled);
  if (!box.has_area() && scrolls_or_clips(styled.style)) {
    return {std::nullopt, {box, box}};
  }
  BoxTree tree(resources.budget);
  const BoxFragmentPtr fragment = lay_out_boxes(tree, resources, styled, box.size());
  return {make_group({paint_fragments(resources, color_glyphs, *fragment, box.origin())}),
          {box, box}};
}

BoxPlacements place_boxes(Resources& resources, const StyledElement& styled) {
  const Box box = foreign_object_box(styled);
  BoxTree tree(resources.budget);
  return placements_within(*lay_out_boxes(tree, resources, styled, box.size()), box.origin());
}

}  // namespace panto::layout

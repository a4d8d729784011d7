#include "layout/svg/foreign_object.hpp"

#include "geometry/matrix.hpp"
#include "layout/box_paint/stacking.hpp"
#include "layout/box_tree/box_builder.hpp"
#include "layout/coordinates/geometry.hpp"
#include "layout/core/nodes.hpp"
#include "layout/formatting/positioned.hpp"

namespace panto::layout {

Content lay_out_foreign_object(Resources& resources, ColorGlyphCache& color_glyphs,
                               const StyledElement& styled) {
  const Size size{width_of(styled).value_or(0), height_of(styled).value_or(0)};
  const Box box = translation(position_of(styled)) * Box::from_size(size);
  if (!box.has_area() && scrolls_or_clips(styled.style)) {
    return {std::nullopt, {box, box}};
  }
  BoxTree tree(resources.budget);
  const CssBox& root = build_boxes(tree, resources.images, styled);

  LayoutState state(resources.budget);
  const BoxFragmentPtr in_flow =
      state.lay_out(root, {{size.width, size.height}, size.width, size.height});
  const BoxFragmentPtr fragment = position_descendants(state, *in_flow);

  return {make_group({paint_fragments(resources, color_glyphs, *fragment, box.origin())}),
          {box, box}};
}

}  // namespace panto::layout

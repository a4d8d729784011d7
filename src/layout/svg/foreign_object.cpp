#include "layout/svg/foreign_object.hpp"

#include "geometry/matrix.hpp"
#include "layout/box_paint/stacking.hpp"
#include "layout/box_tree/box_builder.hpp"
#include "layout/coordinates/geometry.hpp"
#include "layout/core/nodes.hpp"
#include "layout/formatting/layout_state.hpp"

namespace panto::layout {

Content lay_out_foreign_object(Context& context, const StyledElement& styled) {
  const Size size{width_of(styled).value_or(0), height_of(styled).value_or(0)};
  const Box box = translation(position_of(styled)) * Box::from_size(size);
  if (!box.has_area() && html::scrolls_or_clips(styled.style)) {
    return {std::nullopt, {box, box}};
  }
  html::BoxTree tree(context);
  const html::FragmentPtr piece =
      html::lay_out(context, html::build_boxes(tree, styled),
                    {{size.width, size.height}, size.width, size.height});
  return {make_group({html::paint_root(context, *piece, box.origin())}), {box, box}};
}

}  // namespace panto::layout

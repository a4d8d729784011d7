#include "layout/html/foreign_object.hpp"

#include "geometry/matrix.hpp"
#include "layout/html/box_builder.hpp"
#include "layout/html/formatting.hpp"
#include "layout/html/stacking.hpp"
#include "layout/nodes.hpp"
#include "layout/outline.hpp"

namespace panto::layout {

Content lay_out_foreign_object(Context& context, const Styled& styled) {
  const Size size{width_of(styled).value_or(0), height_of(styled).value_or(0)};
  const Box box = translation(position_of(styled)) * Box::from_size(size);
  if (!box.has_area() && html::scrolls_or_clips(styled.style)) {
    return {std::nullopt, {box, box}};
  }
  html::BoxTree tree(context);
  const html::PiecePtr piece = html::lay_out(context, html::build_boxes(tree, styled),
                                             {{size.width, size.height}, size.width, size.height});
  return {make_group({html::paint_root(context, *piece, box.origin())}), {box, box}};
}

}  // namespace panto::layout

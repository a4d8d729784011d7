#include "layout/html/formatting.hpp"

#include "base/nesting.hpp"
#include "layout/html/block.hpp"
#include "layout/html/flex.hpp"
#include "layout/html/list_marker.hpp"
#include "layout/html/replaced.hpp"
#include "layout/html/sizing.hpp"
#include "layout/html/table.hpp"

namespace panto::layout::html {
namespace {

WidthRange measure_content(Context& context, const CssBox& box) {
  switch (box.kind) {
    case BoxKind::flex:
      return flex_content_widths(context, box);
    case BoxKind::table:
      return table_content_widths(context, box);
    case BoxKind::replaced: {
      const double width = replaced_content_width(box, {}, 0);
      return {width, width};
    }
    case BoxKind::bullet: {
      const double width = lay_out_bullet(context, box).size.width;
      return {width, width};
    }
    default:
      return block_content_widths(context, box);
  }
}

Piece make_piece(Context& context, const CssBox& box, const Constraints& constraints) {
  switch (box.kind) {
    case BoxKind::flex:
      return lay_out_flex(context, box, constraints);
    case BoxKind::table:
      return lay_out_table(context, box, constraints);
    case BoxKind::replaced:
      return lay_out_replaced(box, constraints);
    case BoxKind::bullet:
      return lay_out_bullet(context, box);
    default:
      return lay_out_block(context, box, constraints);
  }
}

}  // namespace

WidthRange content_widths(Context& context, const CssBox& box) {
  if (!box.memo.content_widths) {
    require_stack_room(box.position());
    context.task().checkpoint();
    box.memo.content_widths = measure_content(context, box);
  }
  return *box.memo.content_widths;
}

PiecePtr lay_out(Context& context, const CssBox& box, const Constraints& constraints) {
  for (const auto& [known, piece] : box.memo.pieces) {
    if (known == constraints) {
      return piece;
    }
  }
  require_stack_room(box.position());
  context.task().checkpoint();
  // Sizes that differ at every level defeat the memo, so each further layout counts for more.
  context.count_instances((1 + box.children.size()) * box.memo.pieces.size(), box.position());
  PiecePtr piece = share(make_piece(context, box, constraints));
  box.memo.pieces.emplace_back(constraints, piece);
  return piece;
}

PiecePtr lay_out_to_fit(Context& context, const CssBox& box, const ContainingBlock& container) {
  return lay_out(
      context, box,
      {container, used_width(context, box, container, container.width, AutoWidth::fit_content)});
}

Piece start_piece(const CssBox& box, const Constraints& constraints) {
  return {.box = &box,
          .size = {constraints.width, 0},
          .border = box.border_widths(),
          .padding = padding_of(box, constraints.container.width)};
}

PiecePtr placeholder_for(const CssBox& box) {
  return share({.box = &box, .kind = Piece::Kind::placeholder});
}

}  // namespace panto::layout::html

#include "layout/formatting/layout_state.hpp"

#include "base/nesting.hpp"
#include "layout/box_tree/list_marker.hpp"
#include "layout/formatting/block.hpp"
#include "layout/formatting/flex.hpp"
#include "layout/formatting/replaced.hpp"
#include "layout/formatting/sizing.hpp"
#include "layout/formatting/table.hpp"

namespace panto::layout::html {
namespace {

IntrinsicSizes measure_content(Context& context, const CssBox& box) {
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

Fragment make_fragment(Context& context, const CssBox& box, const ConstraintSpace& constraints) {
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

IntrinsicSizes content_widths(Context& context, const CssBox& box) {
  if (!box.memo.content_widths) {
    require_stack_room(box.position());
    context.task().checkpoint();
    box.memo.content_widths = measure_content(context, box);
  }
  return *box.memo.content_widths;
}

FragmentPtr lay_out(Context& context, const CssBox& box, const ConstraintSpace& constraints) {
  for (const auto& [known, fragment] : box.memo.fragments) {
    if (known == constraints) {
      return fragment;
    }
  }
  require_stack_room(box.position());
  context.task().checkpoint();
  // Sizes that differ at every level defeat the memo, so each further layout counts for more.
  context.count_instances((1 + box.children.size()) * box.memo.fragments.size(), box.position());
  FragmentPtr fragment = share(make_fragment(context, box, constraints));
  box.memo.fragments.emplace_back(constraints, fragment);
  return fragment;
}

FragmentPtr lay_out_to_fit(Context& context, const CssBox& box, const ContainingBlock& container) {
  return lay_out(
      context, box,
      {container, used_width(context, box, container, container.width, AutoWidth::fit_content)});
}

Fragment start_fragment(const CssBox& box, const ConstraintSpace& constraints) {
  return {.box = &box,
          .size = {constraints.width, 0},
          .border = box.border_widths(),
          .padding = padding_of(box, constraints.container.width)};
}

FragmentPtr placeholder_for(const CssBox& box) {
  return share({.box = &box, .kind = Fragment::Kind::placeholder});
}

}  // namespace panto::layout::html

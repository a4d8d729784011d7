#include "layout/formatting/table_captions.hpp"

#include "layout/formatting/block_placement.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

// Stacks the captions of one side from `top` down, and gives their height.
double stack_captions(LayoutState& state, const BoxFragment& table, style::CaptionSide side,
                      double top, std::vector<ChildFragment>& captions) {
  BoxFragment wrapper{.box = table.box};
  const FlowBlock parent{wrapper, {table.size.width}};
  double height = 0;
  for (const CssBox* caption : table.box->children) {
    if (caption->role == BoxRole::caption && caption->style().caption_side() == side) {
      const Edges margins = caption->margins(table.size.width);
      const double width = block_width(state, parent, *caption, table.size.width);
      const BoxFragmentPtr fragment = state.lay_out(*caption, {parent.inside, width});
      captions.push_back(
          {{block_left(parent, *caption, width, parent.content_band()), top + height + margins.top},
           fragment});
      height += fragment->size.height + vertical(margins);
    }
  }
  return height;
}

}  // namespace

double width_for_captions(LayoutState& state, const CssBox& table) {
  double width = 0;
  for (const CssBox* caption : table.children) {
    if (caption->role == BoxRole::caption) {
      width = std::max(width, outer_widths(state, *caption).min_content);
    }
  }
  return width;
}

void add_captions(LayoutState& state, BoxFragment& table) {
  std::vector<ChildFragment> above;
  Edges& room = table.caption_room;
  room.top = stack_captions(state, table, style::CaptionSide::top, 0, above);
  table.move_content_down(room.top);
  table.children.insert(table.children.begin(), above.begin(), above.end());
  room.bottom = stack_captions(state, table, style::CaptionSide::bottom,
                               room.top + table.size.height, table.children);
  table.size.height += vertical(room);
}

}  // namespace panto::layout

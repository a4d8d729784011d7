#include "layout/formatting/items.hpp"

#include <algorithm>

#include "layout/formatting/alignment.hpp"
#include "layout/formatting/flex/flex_style.hpp"

namespace panto::layout {

double used_gap(const style::NormalOr<style::Length>& gap, double reference) {
  return gap ? std::max(0.0, used_length(*gap, reference)) : 0;
}

std::vector<ItemSlot> reserve_items(BoxFragment& container) {
  const bool is_legacy = is_webkit_box(*container.box);
  std::vector<const CssBox*> children(container.box->children.begin(),
                                      container.box->children.end());
  std::ranges::stable_sort(children, {}, [is_legacy](const CssBox* child) {
    if (child->role == BoxRole::absolute) {
      return 0;
    }
    return is_legacy ? child->style().box_ordinal_group() - 1 : child->style().order();
  });
  const Point corner{container.border_padding().left, container.border_padding().top};
  std::vector<ItemSlot> items;
  for (const CssBox* child : children) {
    if (child->role != BoxRole::absolute) {
      items.push_back({child, container.children.size()});
    }
    container.children.push_back({corner, Placeholder{child}});
  }
  return items;
}

Point static_offset(const CssBox& box, const CssBox& container, Size free_space) {
  const auto align = [free_space](style::Alignment alignment, const AlignmentAxis& axis) {
    if (alignment.is_baseline()) {
      alignment.align =
          alignment.align == style::Align::baseline ? style::Align::start : style::Align::end;
    }
    const double room = axis.is_horizontal ? free_space.width : free_space.height;
    const double offset = axis.to_forwards(distribute(alignment, room, 1, axis).before, room);
    return axis.is_horizontal ? Point{offset, 0} : Point{0, offset};
  };
  if (container.kind == BoxKind::flex) {
    const FlexStyle flex(container);
    // Unlike items in flow, it stays centred when it overflows.
    style::Alignment along = flex.justify_content;
    if (along.align == style::Align::space_around || along.align == style::Align::space_evenly) {
      along.align = style::Align::center;
    }
    return align(along, flex.main) + align(flex.alignment_of(box), flex.cross);
  }
  const style::ComputedStyle& style = container.style();
  const AlignmentAxis across = inline_axis(container);
  return align(self_alignment(box, box.style().justify_self(), style.justify_items(), across),
               across) +
         align(self_alignment(box, box.style().align_self(), style.align_items(), block_axis),
               block_axis);
}

}  // namespace panto::layout

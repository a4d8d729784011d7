#include "layout/formatting/flex/item.hpp"

#include <algorithm>

#include "layout/formatting/aspect_ratio.hpp"

namespace panto::layout {
namespace {

using style::SizeKeyword;

bool stretches_across(const CssBox& item, const FlexStyle& flex) {
  const style::BoxSize& size =
      flex.main.is_horizontal ? item.style().height() : item.style().width();
  return flex.alignment_of(item).is_normal_or_stretch() && size.is(SizeKeyword::automatic) &&
         margins_along(item, 0, flex.cross).automatic_count() == 0;
}

double width_in_column(LayoutState& state, const FlexItem& item, const FlexStyle& flex,
                       const ContainingBlock& inside) {
  if (flex.is_single_line && item.stretches) {
    return width_sizing(state, item.box(), inside.width)
        .clamp(inside.width - item.cross_margins.sum());
  }
  const CssBox& box = item.box();
  if (!preferred_ratio(box, inside.width) || box.style().width() ||
      !height_sizing(box, inside).preferred) {
    return used_width(state, box, inside, inside.width, AutoWidth::fit_content);
  }
  // Its own height must not come back through the ratio as that of its content.
  const double border_padding = horizontal(box.border_padding(inside.width));
  const double room = inside.width - item.cross_margins.sum() - border_padding;
  return width_sizing(state, box, inside.width)
      .clamp(fit_content(state.content_widths(box), room) + border_padding);
}

// One item's sizes along the main axis.
class MainSizes {
 public:
  MainSizes(LayoutState& state, const FlexItem& item, const FlexStyle& flex,
            const ContainingBlock& inside)
      : state_(state),
        item_(item),
        style_(item.box().style()),
        inside_(inside),
        is_legacy_(flex.is_legacy),
        is_row_(flex.main.is_horizontal),
        border_padding_(is_row_ ? horizontal(item.box().border_padding(inside.width))
                                : vertical(item.box().border_padding(inside.width))),
        basis_(is_legacy_ ? style::BoxSize() : style_.flex_basis()),
        sizing_(is_row_
                    ? width_sizing(state, item.box(), inside.width, inside.height,
                                   item.early_cross_size)
                    : resolved_height_sizing(state, item.box(), inside, *item.early_cross_size)) {}

  std::optional<double> definite_basis() const {
    if (basis_.is(SizeKeyword::automatic)) {
      return sizing_.preferred;
    }
    return border_box_size(item_.box(), basis_, is_row_ ? inside_.width : inside_.height,
                           border_padding_);
  }

  FlexLength length() const {
    SizingProperties limits = sizing_;
    limits.minimum = std::max(limits.minimum, automatic_minimum());
    return {base_size(), limits, border_padding_,
            is_legacy_ ? style_.box_flex() : style_.flex_grow(),
            is_legacy_ ? style_.box_flex() : style_.flex_shrink()};
  }

 private:
  IntrinsicSizes content() const {
    if (is_row_) {
      return intrinsic_widths(state_, item_.box(), inside_, item_.early_cross_size);
    }
    const double height = content_height(state_, item_.box(), inside_, *item_.early_cross_size);
    return {height, height};
  }

  // Section 9.2, step 3.
  double base_size() const {
    if (const std::optional<double> definite = definite_basis()) {
      return *definite;
    }
    const IntrinsicSizes sizes = content();
    if (basis_.is(SizeKeyword::fit_content)) {
      return fit_content(sizes, inside_.width - item_.main_margins.sum());
    }
    return basis_.is(SizeKeyword::min_content) ? sizes.min_content : sizes.max_content;
  }

  // Section 4.5.
  double automatic_minimum() const {
    const CssBox& box = item_.box();
    const style::BoxSize& least = is_row_ ? style_.min_width() : style_.min_height();
    // A table is never smaller than its rows.
    if (!is_row_ && box.kind == BoxKind::table) {
      return content().min_content;
    }
    if (is_legacy_ || !least.is(SizeKeyword::automatic) || is_scroll_container(box)) {
      return 0;
    }
    double suggestion = content().min_content;
    if (is_row_ && box.kind != BoxKind::replaced) {
      suggestion = std::max(suggestion, state_.content_widths(box).min_content + border_padding_);
    }
    return std::min({suggestion, sizing_.preferred.value_or(suggestion), sizing_.maximum});
  }

  LayoutState& state_;
  const FlexItem& item_;
  const style::ComputedStyle& style_;
  ContainingBlock inside_;
  bool is_legacy_;
  bool is_row_;
  double border_padding_;
  style::BoxSize basis_;
  SizingProperties sizing_;
};

}  // namespace

std::optional<double> definite_stretched_height(const CssBox& item, const FlexStyle& flex,
                                                const ContainingBlock& inside) {
  if (!flex.main.is_horizontal || !flex.is_single_line || !inside.height ||
      !stretches_across(item, flex)) {
    return std::nullopt;
  }
  return height_sizing(item, inside).clamp(*inside.height - vertical(item.margins(inside.width)));
}

FlexItem make_flex_item(LayoutState& state, ItemSlot slot, const FlexStyle& flex,
                        const ContainingBlock& inside) {
  const CssBox& box = *slot.box;
  FlexItem item{.slot = slot,
                .main_margins = margins_along(box, inside.width, flex.main),
                .cross_margins = margins_along(box, inside.width, flex.cross),
                .alignment = flex.alignment_of(box),
                .stretches = stretches_across(box, flex)};
  item.aligns_baseline = item.alignment.is_baseline() && item.cross_margins.automatic_count() == 0;
  item.early_cross_size = flex.main.is_horizontal ? definite_stretched_height(box, flex, inside)
                                                  : width_in_column(state, item, flex, inside);
  const MainSizes sizes(state, item, flex, inside);
  item.has_definite_basis = sizes.definite_basis() || preferred_ratio(box, inside.width);
  item.length = sizes.length();
  return item;
}

}  // namespace panto::layout

#include "layout/formatting/grid/item.hpp"

#include <algorithm>

#include "layout/formatting/aspect_ratio.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

// Whether a preferred size leaves an item's minimum contribution to its minimum size.
bool depends_on_area(const style::BoxSize& size) {
  return size ? size->has_percentage()
              : size.is(style::SizeKeyword::automatic) || size.is(style::SizeKeyword::stretch);
}

bool has_automatic_minimum(const CssBox& box, const style::BoxSize& minimum) {
  return minimum.is(style::SizeKeyword::automatic) && !is_scroll_container(box);
}

bool can_stretch(const CssBox& box, const AlignmentAxis& axis) {
  const style::BoxSize& size = axis.is_horizontal ? box.style().width() : box.style().height();
  return size.is(style::SizeKeyword::automatic) &&
         margins_along(box, 0, axis).automatic_count() == 0;
}

std::optional<style::Align> preferred_baseline(const CssBox& box, style::Alignment alignment,
                                               const AlignmentAxis& axis) {
  return alignment.is_baseline() && margins_along(box, 0, axis).automatic_count() == 0
             ? std::optional(alignment.align)
             : std::nullopt;
}

}  // namespace

GridItem::GridItem(ItemSlot slot, const CssBox& container, const GridArea& area)
    : slot_(slot),
      area_(area),
      inline_axis_(inline_axis(container)),
      justify_self_(self_alignment(box(), box().style().justify_self(),
                                   container.style().justify_items(), inline_axis_)),
      align_self_(self_alignment(box(), box().style().align_self(), container.style().align_items(),
                                 block_axis)),
      has_aspect_ratio_(preferred_ratio(box(), 0).has_value()) {}

std::optional<style::Align> GridItem::column_baseline() const {
  return subgrid_.columns ? std::nullopt : preferred_baseline(box(), justify_self_, inline_axis_);
}

std::optional<style::Align> GridItem::row_baseline() const {
  return subgrid_.rows ? std::nullopt : preferred_baseline(box(), align_self_, block_axis);
}

std::optional<double> GridItem::stretched_height(const ContainingBlock& area) const {
  const bool is_stretched = align_self_.align == style::Align::stretch ||
                            (align_self_.align == style::Align::normal && !has_aspect_ratio_ &&
                             box().kind != BoxKind::replaced);
  if (!area.height || !is_stretched || !can_stretch(box(), block_axis)) {
    return std::nullopt;
  }
  return *area.height - vertical(box().margins(area.width));
}

double GridItem::width_in(LayoutState& state, const ContainingBlock& area) const {
  if (subgrid_.columns) {
    return std::max(area.width - horizontal(box().margins(area.width)),
                    horizontal(box().border_padding(area.width)));
  }
  const bool stretches = justify_self_.is_normal_or_stretch() && can_stretch(box(), inline_axis_);
  // With `normal`, an image or a box with a ratio is sized as it would be in a block.
  const bool is_like_block = justify_self_.align == style::Align::normal &&
                             (has_aspect_ratio_ || box().kind == BoxKind::replaced);
  if (stretches && !is_like_block) {
    return width_sizing(state, box(), area.width)
        .clamp(area.width - horizontal(box().margins(area.width)));
  }
  return used_width(state, box(), area, area.width,
                    stretches ? AutoWidth::stretch : AutoWidth::fit_content,
                    stretched_height(area));
}

TrackContribution GridItem::column_contribution(LayoutState& state,
                                                std::optional<double> area_height) const {
  const IntrinsicSizes widths =
      outer_widths(state, box(), area_height, stretched_height({0, area_height}));
  TrackContribution contribution{area_.columns, widths.min_content, widths.min_content,
                                 widths.max_content};
  if (depends_on_area(box().style().width())) {
    contribution.minimum =
        width_sizing(state, box(), std::nullopt).minimum + horizontal(box().margins(0));
    contribution.has_automatic_minimum = has_automatic_minimum(box(), box().style().min_width());
  }
  return contribution;
}

TrackContribution GridItem::row_contribution(LayoutState& state, double area_width) const {
  const ContainingBlock area{area_width};
  const double width = width_in(state, area);
  const double margins = vertical(box().margins(area_width));
  const double height = measure_height(state, box(), space_in(state, area)) + margins;
  TrackContribution contribution{area_.rows, height, height, height};
  if (depends_on_area(box().style().height())) {
    contribution.minimum = resolved_height_sizing(state, box(), area, width).minimum + margins;
    contribution.has_automatic_minimum = has_automatic_minimum(box(), box().style().min_height());
  }
  return contribution;
}

ConstraintSpace GridItem::space_in(LayoutState& state, const ContainingBlock& area) const {
  ConstraintSpace space{.container = area, .width = width_in(state, area), .subgrid = subgrid_};
  if (subgrid_.rows && area.height) {
    space.height = std::max(*area.height - vertical(box().margins(area.width)),
                            vertical(box().border_padding(area.width)));
  } else if (const std::optional<double> height = stretched_height(area)) {
    space.height = resolved_height_sizing(state, box(), area, space.width).clamp(*height);
  }
  return space;
}

BoxFragmentPtr GridItem::lay_out(LayoutState& state, const ContainingBlock& area) const {
  return state.lay_out(box(), space_in(state, area));
}

Point GridItem::offset_in(Size area, Size own) const {
  const auto offset = [&](style::Alignment alignment, const AlignmentAxis& axis, double room) {
    const AxisMargins margins = margins_along(box(), area.width, axis);
    return axis.to_forwards(aligned_offset(alignment, margins, room - margins.sum(), axis), room);
  };
  return {offset(justify_self_, inline_axis_, area.width - own.width),
          offset(align_self_, block_axis, area.height - own.height)};
}

}  // namespace panto::layout

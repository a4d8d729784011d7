#include "layout/formatting/positioned.hpp"

#include "layout/formatting/alignment.hpp"
#include "layout/formatting/layout_state.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout::html {
namespace {

// One axis of an absolutely positioned box. Nothing stands for `auto`.
struct AxisInsets {
  std::optional<double> start;
  std::optional<double> end;
  std::optional<double> start_margin;
  std::optional<double> end_margin;

  double margins() const { return start_margin.value_or(0) + end_margin.value_or(0); }

  /// From the container's start to the border box; nothing if the static position decides.
  std::optional<double> offset(double size, double room) const {
    const double free_space = room - start.value_or(0) - end.value_or(0) - margins() - size;
    if (start && end && !start_margin) {
      return *start + (end_margin ? free_space : std::max(0.0, free_space) / 2);
    }
    if (start || end) {
      return start.value_or(free_space) + start_margin.value_or(0);
    }
    return std::nullopt;
  }
};

// The corner of the margin box. In a flex container it is aligned as if it were the only item.
Point static_corner(const CssBox& box, const StaticPosition& place, Size outer) {
  const CssBox& parent = *place.parent;
  if (parent.kind != BoxKind::flex) {
    return {place.corner.x - (parent.is_rtl() ? outer.width : 0), place.corner.y};
  }
  const auto align = [&](const style::Alignment& alignment, const FlexAxis& flow) {
    const double free_space =
        flow.is_horizontal ? place.room.width() - outer.width : place.room.height() - outer.height;
    const double before = distribute(alignment, free_space, 1, flow).before;
    const double offset = flow.runs_backwards() ? free_space - before : before;
    return flow.is_horizontal ? Point{offset, 0} : Point{0, offset};
  };
  return place.room.origin() + align(parent.style().justify_content(), main_axis(parent)) +
         align(cross_alignment(box, parent), cross_axis(parent));
}

}  // namespace

Point relative_shift(const CssBox& box, Size container) {
  if (box.style().position() != style::Positioning::relative) {
    return {};
  }
  const Sides<std::optional<double>> insets = insets_of(box, container);
  return {insets.left.value_or(-insets.right.value_or(0)),
          insets.top.value_or(-insets.bottom.value_or(0))};
}

Fragment::Child place_absolute(Context& context, const CssBox& box, const Box& container,
                               const StaticPosition& place) {
  const Sides<std::optional<double>> insets = insets_of(box, container.size());
  const Sides<std::optional<double>> margins = computed_margins(box, container.width());
  const AxisInsets across{insets.left, insets.right, margins.left, margins.right};
  const AxisInsets down{insets.top, insets.bottom, margins.top, margins.bottom};

  double available = container.width() - insets.left.value_or(0) - insets.right.value_or(0);
  if (!insets.left && !insets.right) {
    available =
        place.parent->is_rtl() ? place.corner.x - container.left : container.right - place.corner.x;
  }
  ConstraintSpace constraints{{container.width(), container.height()}};
  constraints.width =
      used_width(context, box, constraints.container, available,
                 insets.left && insets.right ? AutoWidth::fill : AutoWidth::fit_content);
  if (insets.top && insets.bottom && box.kind != BoxKind::replaced && box.kind != BoxKind::table) {
    constraints.height =
        height_sizing(box, constraints.container)
            .apply(container.height() - *insets.top - *insets.bottom - down.margins());
  }
  const FragmentPtr fragment = lay_out(context, box, constraints);
  const Size size = fragment->size;
  const Point fallback =
      static_corner(box, place, {size.width + across.margins(), size.height + down.margins()}) +
      Point{margins.left.value_or(0), margins.top.value_or(0)} - container.origin();
  return {
      container.origin() + Point{across.offset(size.width, container.width()).value_or(fallback.x),
                                 down.offset(size.height, container.height()).value_or(fallback.y)},
      fragment};
}

}  // namespace panto::layout::html

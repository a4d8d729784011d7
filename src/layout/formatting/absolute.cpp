#include "layout/formatting/absolute.hpp"

#include "layout/formatting/alignment.hpp"
#include "layout/formatting/aspect_ratio.hpp"
#include "layout/formatting/frames.hpp"
#include "layout/formatting/items.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

// One axis of the box, from the side at which its containing block starts.
class AbsoluteAxis {
 public:
  /// `first` is the left or the top.
  AbsoluteAxis(const CssBox& box, const AbsoluteContainer& container, Side first)
      : is_reversed_(!starts_at(*container.box, first)),
        is_inline_axis_((first == Side::left) != container.box->is_vertical()),
        length_(first == Side::left ? container.area.width() : container.area.height()),
        alignment_(is_inline_axis_ ? box.style().justify_self() : box.style().align_self()) {
    const Side start = is_reversed_ ? opposite(first) : first;
    const Sides<std::optional<double>> insets = insets_of(box, container.area.size());
    const Sides<std::optional<double>> margins =
        computed_margins(box.style(), container.area.width());
    start_ = insets[start];
    end_ = insets[opposite(start)];
    margins_ = {margins[start], margins[opposite(start)]};
    if (alignment_.align == style::Align::self_start ||
        alignment_.align == style::Align::self_end) {
      const bool is_start = (alignment_.align == style::Align::self_start) == starts_at(box, start);
      alignment_.align = is_start ? style::Align::start : style::Align::end;
    }
  }

  /// Whether the static position decides.
  bool is_static() const { return !start_ && !end_; }
  /// Whether a size of `auto` fills the room.
  bool stretches() const {
    using enum style::Align;
    const style::Align align = alignment_.align;
    return start_ && end_ && (align == automatic || align == normal || align == stretch);
  }
  /// For the margin box: the inset-modified containing block.
  double room() const { return length_ - start_.value_or(0) - end_.value_or(0); }
  double margins() const { return margins_.sum(); }

  /// From the container's left or top to the border box.
  double offset(double size) const {
    const double from_start =
        start_.value_or(0) + margins_.before.value_or(0) + space_before(room() - margins() - size);
    return is_reversed_ ? length_ - from_start - size : from_start;
  }

 private:
  double space_before(double free_space) const {
    if (!start_ || !end_) {
      return start_ ? 0 : free_space;
    }
    if (margins_.automatic_count() == 2) {
      return (is_inline_axis_ ? std::max(0.0, free_space) : free_space) / 2;
    }
    if (margins_.automatic_count() == 1) {
      return margins_.before ? 0 : free_space;
    }
    const AlignmentAxis axis{.is_horizontal = is_inline_axis_, .is_rtl = is_reversed_};
    return distribute(alignment_, free_space, 1, axis).before;
  }

  bool is_reversed_;
  bool is_inline_axis_;
  double length_;
  style::Alignment alignment_;
  std::optional<double> start_;
  std::optional<double> end_;
  AxisMargins margins_;
};

// The corner of the margin box.
Point static_corner(const CssBox& box, const StaticPosition& position, Size outer) {
  const CssBox& parent = *position.parent;
  if (!parent.has_items()) {
    return position.corner - Point{starts_at(parent, Side::left) ? 0 : outer.width,
                                   starts_at(parent, Side::top) ? 0 : outer.height};
  }
  const style::WritingMode mode = parent.style().writing_mode();
  const Size room = turned_size(position.parent_content.size(), mode);
  const Size own = turned_size(outer, mode);
  const Point offset =
      static_offset(box, parent, {room.width - own.width, room.height - own.height});
  return position.parent_content.origin() +
         physical_area(Box::from_size(offset.x, offset.y, own.width, own.height), room, mode)
             .origin();
}

double static_room(const Box& container, const StaticPosition& position) {
  if (position.parent->has_items()) {
    return position.parent_content.width();
  }
  return starts_at(*position.parent, Side::left) ? container.right - position.corner.x
                                                 : position.corner.x - container.left;
}

ConstraintSpace absolute_space(LayoutState& state, const CssBox& box, const Box& container,
                               const AbsoluteAxis& across, const AbsoluteAxis& down,
                               double available) {
  ConstraintSpace space{{container.width(), container.height()}};
  const SizingProperties heights = height_sizing(box, space.container);
  // An aspect ratio takes the height from a width that is known.
  const bool follows_width =
      preferred_ratio(box, container.width()) && (box.style().width() || across.stretches());
  if (down.stretches() && box.style().height().is(style::SizeKeyword::automatic) &&
      !follows_width && box.kind != BoxKind::replaced && box.kind != BoxKind::table) {
    space.height = heights.clamp(down.room() - down.margins());
  }
  space.width =
      used_width(state, box, space.container, available,
                 across.stretches() ? AutoWidth::stretch : AutoWidth::fit_content, space.height);
  return space;
}

}  // namespace

Sides<std::optional<double>> insets_of(const CssBox& box, Size container) {
  const style::ComputedStyle& style = box.style();
  return {used_length(style.top(), container.height), used_length(style.right(), container.width),
          used_length(style.bottom(), container.height),
          used_length(style.left(), container.width)};
}

ChildFragment lay_out_absolute(LayoutState& state, const CssBox& box,
                               const AbsoluteContainer& container, const StaticPosition& position) {
  const Box& area = container.area;
  const AbsoluteAxis across(box, container, Side::left);
  const AbsoluteAxis down(box, container, Side::top);
  const double available = across.is_static() ? static_room(area, position) : across.room();
  const BoxFragmentPtr fragment =
      state.lay_out(box, absolute_space(state, box, area, across, down, available));

  const Size size = fragment->size;
  const Edges margins = box.margins(area.width());
  const Point in_flow =
      static_corner(box, position, {size.width + across.margins(), size.height + down.margins()}) +
      Point{margins.left, margins.top};
  return {{across.is_static() ? in_flow.x : area.left + across.offset(size.width),
           down.is_static() ? in_flow.y : area.top + down.offset(size.height)},
          fragment};
}

}  // namespace panto::layout

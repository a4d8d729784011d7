#include "layout/formatting/positioned.hpp"

#include "layout/formatting/grid/lines.hpp"
#include "layout/formatting/items.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

/// Where a box would have been, had it stayed in the flow.
struct StaticPosition {
  /// Its top corner on the side where lines start.
  Point corner;
  const CssBox* parent = nullptr;
  Box parent_content;
};

Sides<std::optional<double>> insets_of(const CssBox& box, Size container) {
  const style::ComputedStyle& style = box.style();
  return {used_length(style.top(), container.height), used_length(style.right(), container.width),
          used_length(style.bottom(), container.height),
          used_length(style.left(), container.width)};
}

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

// The corner of the margin box.
Point static_corner(const CssBox& box, const StaticPosition& position, Size outer) {
  const CssBox& parent = *position.parent;
  if (!parent.has_items()) {
    return {position.corner.x - (parent.is_rtl() ? outer.width : 0), position.corner.y};
  }
  const Box& room = position.parent_content;
  return room.origin() +
         static_offset(box, parent, {room.width() - outer.width, room.height() - outer.height});
}

Point relative_shift(const CssBox& box, Size container) {
  if (box.style().position() != style::Positioning::relative) {
    return {};
  }
  const Sides<std::optional<double>> insets = insets_of(box, container);
  return {insets.left.value_or(-insets.right.value_or(0)),
          insets.top.value_or(-insets.bottom.value_or(0))};
}

struct PlacedFragment {
  Point origin;
  BoxFragmentPtr fragment;
};

PlacedFragment lay_out_absolute(LayoutState& state, const CssBox& box, const Box& container,
                                const StaticPosition& position) {
  const Sides<std::optional<double>> insets = insets_of(box, container.size());
  const Sides<std::optional<double>> margins = computed_margins(box.style(), container.width());
  const AxisInsets across{insets.left, insets.right, margins.left, margins.right};
  const AxisInsets down{insets.top, insets.bottom, margins.top, margins.bottom};

  double available = container.width() - insets.left.value_or(0) - insets.right.value_or(0);
  if (!insets.left && !insets.right && position.parent->has_items()) {
    available = position.parent_content.width();
  } else if (!insets.left && !insets.right) {
    available = position.parent->is_rtl() ? position.corner.x - container.left
                                          : container.right - position.corner.x;
  }
  ConstraintSpace space{{container.width(), container.height()}};
  space.width =
      used_width(state, box, space.container, available,
                 insets.left && insets.right ? AutoWidth::stretch : AutoWidth::fit_content);
  if (insets.top && insets.bottom && box.kind != BoxKind::replaced && box.kind != BoxKind::table) {
    space.height = height_sizing(box, space.container)
                       .apply(container.height() - *insets.top - *insets.bottom - down.margins());
  }
  const BoxFragmentPtr fragment = state.lay_out(box, space);
  const Size size = fragment->size;
  const Point fallback =
      static_corner(box, position, {size.width + across.margins(), size.height + down.margins()}) +
      Point{margins.left.value_or(0), margins.top.value_or(0)} - container.origin();
  return {
      container.origin() + Point{across.offset(size.width, container.width()).value_or(fallback.x),
                                 down.offset(size.height, container.height()).value_or(fallback.y)},
      fragment};
}

// A box that others are positioned against.
struct PositioningAncestor {
  const BoxFragment* fragment = nullptr;
  Point origin;

  Box containing_block_of(const CssBox& box) const {
    if (!fragment->grid_lines) {
      return inset(fragment->border_box(origin), fragment->border);
    }
    const Box area = absolute_grid_area(*fragment, box);
    return Box::from_size(origin.x + area.left, origin.y + area.top, area.width(), area.height());
  }
};

// What a box is positioned against, all in the space of the root.
struct ContainingBlocks {
  PositioningAncestor absolute;
  PositioningAncestor fixed;
  /// The nearest box that is not inline, and its content box.
  const CssBox* block = nullptr;
  Box content;

  ContainingBlocks within(const BoxFragment& fragment, Point origin) const {
    const CssBox& box = *fragment.box;
    const PositioningAncestor own{&fragment, origin};
    const bool is_root = block == nullptr;
    const bool is_inline = box.kind == BoxKind::inline_box;
    return {is_root || box.contains_absolute() ? own : absolute,
            is_root || box.contains_fixed() ? own : fixed, is_inline ? block : &box,
            is_inline ? content : inset(fragment.border_box(origin), fragment.border_padding())};
  }
};

BoxFragmentPtr position_children(LayoutState& state, BoxFragment parent, Point origin,
                                 const ContainingBlocks& outer) {
  require_stack_room(parent.box->position());
  state.budget().task().checkpoint();
  const ContainingBlocks blocks = outer.within(parent, origin);
  for (ChildFragment& child : parent.children) {
    if (const auto* placeholder = std::get_if<Placeholder>(&child.content)) {
      const CssBox& box = *placeholder->box;
      const bool is_fixed = box.style().position() == style::Positioning::fixed;
      const PositioningAncestor& ancestor = is_fixed ? blocks.fixed : blocks.absolute;
      const Box container = ancestor.containing_block_of(box);
      StaticPosition position{origin + child.offset, blocks.block, blocks.content};
      // CSS Grid Layout Level 1, section 9.2.
      if (ancestor.fragment == &parent && parent.grid_lines) {
        position.parent_content = container;
      }
      const PlacedFragment placed = lay_out_absolute(state, box, container, position);
      child = {placed.origin - origin,
               position_children(state, *placed.fragment, placed.origin, blocks)};
    } else if (const auto* fragment = std::get_if<BoxFragmentPtr>(&child.content)) {
      const Point offset = child.offset + relative_shift(*(*fragment)->box, blocks.content.size());
      child = {offset, position_children(state, **fragment, origin + offset, blocks)};
    }
  }
  return share(std::move(parent));
}

}  // namespace

BoxFragmentPtr position_descendants(LayoutState& state, const BoxFragment& root) {
  return position_children(state, root, {}, {});
}

}  // namespace panto::layout

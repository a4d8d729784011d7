#include "layout/formatting/positioned.hpp"

#include <utility>

#include "geometry/matrix.hpp"
#include "layout/box_tree/restyle.hpp"
#include "layout/formatting/absolute.hpp"
#include "layout/formatting/frames.hpp"
#include "layout/formatting/grid/lines.hpp"
#include "layout/formatting/inline_ends.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

// A box that others are positioned against.
struct PositioningAncestor {
  const BoxFragment* fragment = nullptr;
  Point origin;
  /// Its padding box, or for an inline box what its fragments span.
  Box area;

  AbsoluteContainer containing_block_of(const CssBox& box) const {
    return {fragment->grid_lines ? grid_area_of(box) : area, fragment->box};
  }

  Box grid_area_of(const CssBox& box) const {
    const style::WritingMode mode = fragment->box->style().writing_mode();
    BoxFragment turned{fragment->box, turned_size(fragment->size, mode),
                       turned_sides(fragment->border, mode), turned_sides(fragment->padding, mode)};
    turned.grid_lines = fragment->grid_lines;
    const Box own = physical_area(absolute_grid_area(turned, box), turned.size, mode);
    return Box::from_size(origin.x + own.left, origin.y + own.top, own.width(), own.height());
  }
};

// What a box is positioned against, all in the space of the root.
struct ContainingBlocks {
  PositioningAncestor absolute;
  PositioningAncestor fixed;
  /// The nearest box that is not inline, and its content box.
  const CssBox* block = nullptr;
  Box content;
  /// What vertical percentages refer to.
  std::optional<double> definite_height;
  /// The content box of the nearest scroll container.
  Box scrollport;
  /// Where `InlineEnds` are measured from, moved as the inline boxes since then have been.
  Point line_origin;
};

// Section 3.3. Of two insets, the one at the containing block's start wins.
Point relative_shift(const CssBox& box, const ContainingBlocks& blocks) {
  if (box.style().position() != style::Positioning::relative) {
    return {};
  }
  Sides<std::optional<double>> insets =
      insets_of(box, {blocks.content.width(), blocks.definite_height.value_or(0)});
  const auto is_unresolved = [&](const style::AutoOr<style::Length>& inset) {
    return !blocks.definite_height && inset && inset->has_percentage();
  };
  insets.top = is_unresolved(box.style().top()) ? std::nullopt : insets.top;
  insets.bottom = is_unresolved(box.style().bottom()) ? std::nullopt : insets.bottom;
  const auto along = [&](Side first) {
    const std::optional<double> back = insets[opposite(first)];
    const bool first_wins = insets[first] && (!back || starts_at(*blocks.block, first));
    return first_wins ? *insets[first] : -back.value_or(0);
  };
  return {along(Side::left), along(Side::top)};
}

// Section 3.4, with nothing scrolled. `area` is the border box.
Point sticky_shift(const CssBox& box, const Box& area, const ContainingBlocks& blocks) {
  const Sides<std::optional<double>> insets = insets_of(box, blocks.scrollport.size());
  const Edges to_scrollport = edges_between(blocks.scrollport, area);
  const Edges to_container =
      edges_between(inset(blocks.content, box.margins(blocks.content.width())), area);
  const auto push_from = [&](Side side) {
    const double wanted = insets[side] ? *insets[side] - to_scrollport[side] : 0;
    return std::max(0.0, std::min(wanted, to_container[opposite(side)]));
  };
  return {push_from(Side::left) - push_from(Side::right),
          push_from(Side::top) - push_from(Side::bottom)};
}

// What the inline boxes around a block or a float do to it, though it lies in none of their
// fragments.
struct InlineAncestry {
  Point shift;
  double opacity = 1;
  /// The innermost that contains absolutely positioned boxes, or null.
  const CssBox* container = nullptr;
  /// The part of `shift` that moves it.
  Point container_shift;
};

class Positioner {
 public:
  explicit Positioner(LayoutState& state) : state_(state) {}

  BoxFragmentPtr position_children(BoxFragment parent, Point origin,
                                   const ContainingBlocks& outer) {
    require_stack_room(parent.box->position());
    state_.budget().task().checkpoint();
    if (parent.box->kind != BoxKind::inline_box && !is_anonymous_paragraph(*parent.box)) {
      collect_inline_ends(parent, {}, inline_ends_);
    }
    const ContainingBlocks blocks = blocks_within(parent, origin, outer);
    for (ChildFragment& child : parent.children) {
      if (const auto* placeholder = std::get_if<Placeholder>(&child.content)) {
        child = place_absolute(*placeholder->box, parent, origin + child.offset, blocks);
        child.offset = child.offset - origin;
      }
      if (std::holds_alternative<BoxFragmentPtr>(child.content)) {
        position_child(child, parent, origin, blocks);
      }
    }
    return share(std::move(parent));
  }

 private:
  void position_child(ChildFragment& child, const BoxFragment& parent, Point origin,
                      ContainingBlocks blocks) {
    auto& fragment = std::get<BoxFragmentPtr>(child.content);
    const CssBox& box = *fragment->box;
    const bool is_outside_line =
        parent.box->kind != BoxKind::inline_box && box.role != BoxRole::absolute;
    const InlineAncestry ancestry = is_outside_line ? ancestry_of(box, blocks) : InlineAncestry{};
    const Point shift = box.style().position() == style::Positioning::sticky
                            ? sticky_shift(box, fragment->border_box(origin + child.offset), blocks)
                            : relative_shift(box, blocks);
    child.offset = child.offset + shift + ancestry.shift;
    const Point corner = origin + child.offset;
    if (const auto ends = inline_ends_.find(ancestry.container); ends != inline_ends_.end()) {
      blocks.absolute = {&parent, origin,
                         translation(blocks.line_origin + ancestry.container_shift) *
                             ends->second.span(*ancestry.container)};
    }
    blocks.line_origin = blocks.line_origin + shift;
    fragment = position_children(*fragment, corner, blocks);
    if (ancestry.opacity < 1) {
      fragment = faded(fragment, ancestry.opacity);
    }
  }

  InlineAncestry ancestry_of(const CssBox& box, const ContainingBlocks& blocks) const {
    InlineAncestry ancestry;
    for (const CssBox* outer = box.inline_box; outer != nullptr; outer = outer->inline_box) {
      state_.budget().count_instances(1, box.position());
      if (ancestry.container == nullptr && outer->contains_absolute()) {
        ancestry.container = outer;
      }
      const Point shift = relative_shift(*outer, blocks);
      ancestry.shift = ancestry.shift + shift;
      if (ancestry.container != nullptr) {
        ancestry.container_shift = ancestry.container_shift + shift;
      }
      ancestry.opacity *= outer->style().opacity();
    }
    return ancestry;
  }

  BoxFragmentPtr faded(const BoxFragmentPtr& fragment, double opacity) const {
    CssBox& wrapper = state_.add_anonymous(*fragment->box);
    Restyle restyle(wrapper.styled);
    restyle.set<style::Property::opacity>(opacity);
    wrapper.styled.style = restyle.finish().style;
    return share({.box = &wrapper, .size = fragment->size, .children = {{{}, fragment}}});
  }

  ContainingBlocks blocks_within(const BoxFragment& fragment, Point origin,
                                 ContainingBlocks blocks) const {
    const CssBox& box = *fragment.box;
    const bool is_root = blocks.block == nullptr;
    const PositioningAncestor own{&fragment, origin,
                                  containing_area(fragment, origin, blocks.line_origin)};
    blocks.absolute = is_root || box.contains_absolute() ? own : blocks.absolute;
    blocks.fixed = is_root || box.contains_fixed() ? own : blocks.fixed;
    if (box.kind != BoxKind::inline_box) {
      blocks.block = &box;
      blocks.line_origin = is_anonymous_paragraph(box) ? blocks.line_origin : origin;
      blocks.content = inset(fragment.border_box(origin), fragment.border_padding());
      blocks.scrollport = is_root || is_scroll_container(box) ? blocks.content : blocks.scrollport;
      if (!box.is_anonymous) {
        blocks.definite_height =
            fragment.has_automatic_height ? std::nullopt : std::optional(blocks.content.height());
      }
    }
    return blocks;
  }

  Box containing_area(const BoxFragment& fragment, Point origin, Point line_origin) const {
    const auto ends = inline_ends_.find(fragment.box);
    return ends != inline_ends_.end() ? translation(line_origin) * ends->second.span(*fragment.box)
                                      : inset(fragment.border_box(origin), fragment.border);
  }

  ChildFragment place_absolute(const CssBox& box, const BoxFragment& parent, Point corner,
                               const ContainingBlocks& blocks) {
    const bool is_fixed = box.style().position() == style::Positioning::fixed;
    const PositioningAncestor& ancestor = is_fixed ? blocks.fixed : blocks.absolute;
    const AbsoluteContainer container = ancestor.containing_block_of(box);
    // CSS Grid Layout Level 1, section 9.2.
    const bool is_in_grid_area = ancestor.fragment == &parent && parent.grid_lines;
    return lay_out_absolute(
        state_, box, container,
        {corner, blocks.block, is_in_grid_area ? container.area : blocks.content});
  }

  LayoutState& state_;
  InlineEndsByBox inline_ends_;
};

}  // namespace

BoxFragmentPtr position_descendants(LayoutState& state, const BoxFragment& root) {
  return Positioner(state).position_children(root, {}, {});
}

}  // namespace panto::layout

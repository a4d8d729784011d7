// Block containers (CSS 2, sections 9.4.1, 10.6.3 and 10.6.7).
#include <memory>

#include "base/nesting.hpp"
#include "layout/formatting/alignment.hpp"
#include "layout/formatting/block_placement.hpp"
#include "layout/formatting/float_row.hpp"
#include "layout/formatting/inline.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

bool aligns_content(const CssBox& box) {
  return box.style().align_content().align != style::Align::normal;
}

// Whether its content is part of its parent's block formatting context.
bool continues_flow(const CssBox& box) {
  return box.kind == BoxKind::block && box.role == BoxRole::flow && !aligns_content(box);
}

void take_baselines(BoxFragment& parent, const BoxFragment& child, double top) {
  if (child.first_baseline) {
    parent.first_baseline = parent.first_baseline.value_or(top + *child.first_baseline);
    parent.last_baseline = top + child.last_baseline.value_or(*child.first_baseline);
  }
}

// One block formatting context: its root, and all the blocks that continue its flow.
class BlockLayout {
 public:
  BlockLayout(LayoutState& state, const BoxFragment& root)
      : state_(state), flow_(state.budget(), root.box->position(), root.border_padding().top) {}

  /// Gives the height of the content, floats included.
  double fill_root(FlowBlock& root) {
    add_content(root, true);
    const double bottom = std::max(flow_.edge_after_margin(), flow_.floats().bottom({true, true}));
    return std::max(0.0, bottom - root.fragment.border_padding().top);
  }

 private:
  // `starts_element` says whether its first line is the first of its element.
  void add_content(FlowBlock& block, bool starts_element) {
    const CssBox& box = *block.fragment.box;
    require_stack_room(box.position());
    state_.budget().count_instances(box.children.size(), box.position());
    if (box.inline_content) {
      lay_out_lines(state_, flow_, block, starts_element);
    }
    for (const CssBox* child : box.children) {
      state_.budget().task().checkpoint();
      if (child->role == BoxRole::absolute) {
        add_placeholder(block, *child);
      } else if (child->role == BoxRole::floated) {
        flow_.add_float(block, lay_out_to_fit(state_, *child, block.inside));
      } else {
        add_in_flow(block, *child, starts_element || !child->is_anonymous);
        starts_element = false;
      }
    }
    if (box.marker != nullptr) {
      hang_marker(block);
    }
  }

  void add_placeholder(FlowBlock& parent, const CssBox& child) const {
    const Band band = parent.content_band();
    const double x = parent.fragment.box->is_rtl() ? band.right : band.left;
    const double y = parent.top ? flow_.edge_after_margin() - *parent.top : 0;
    parent.fragment.children.push_back({{x - parent.left, y}, Placeholder{&child}});
  }

  void add_in_flow(FlowBlock& parent, const CssBox& child, bool starts_element) {
    const PlacedBlock placed = continues_flow(child)
                                   ? place_block(parent, child, starts_element)
                                   : place_independent_block(state_, flow_, parent, child);
    // Whatever lies in a block that still waits for its top has the same top.
    const Point offset{placed.corner.x - parent.left,
                       parent.top ? placed.corner.y - *parent.top : 0};
    parent.fragment.children.push_back({offset, placed.fragment});
    take_baselines(parent.fragment, *placed.fragment, offset.y);
  }

  PlacedBlock place_block(const FlowBlock& parent, const CssBox& box, bool starts_element) {
    const ContainingBlock& container = parent.inside;
    const ConstraintSpace space{
        container, used_width(state_, box, container, container.width, AutoWidth::stretch)};
    // Waiting floats are placed in it after it has been handed to its parent.
    const auto fragment = std::make_shared<BoxFragment>(start_fragment(box, space));
    const Edges border_padding = fragment->border_padding();
    const SizingProperties sizing = height_sizing(box, space);
    // Percentages look through an anonymous box (section 9.2.1.1).
    const std::optional<double> inner_height =
        box.is_anonymous ? container.height : definite_content_height(sizing, border_padding);
    FlowBlock block{*fragment,
                    {fragment->content_width(), inner_height},
                    block_left(parent, box, space.width, parent.content_band())};

    const Edges margins = box.margins(container.width);
    flow_.open(block, margins.top, cleared_sides(box, *parent.fragment.box));
    if (border_padding.top > 0) {
      flow_.end_margin();
      flow_.advance_to(flow_.edge() + border_padding.top);
    }
    add_content(block, starts_element);
    close(block, sizing, margins.bottom);
    return {fragment, {block.left, block.top.value_or(0)}};
  }

  void close(FlowBlock& block, const SizingProperties& sizing, double bottom_margin) {
    const Edges border_padding = block.fragment.border_padding();
    if (!block.top && sizing.apply(vertical(border_padding)) == 0) {
      flow_.close_empty(bottom_margin);
      return;
    }
    if (!block.top) {
      flow_.end_margin();
    }
    const double top = block.top.value();
    const bool holds_margin = border_padding.bottom > 0 || flow_.follows_clearance();
    const double end = holds_margin ? flow_.edge_after_margin() : flow_.edge();
    const double automatic = std::max(end - top, border_padding.top) + border_padding.bottom;
    const double height = sizing.apply(automatic);
    block.fragment.size.height = height;
    const bool passes_margin = !holds_margin && !sizing.preferred && height == automatic;
    flow_.end_block_at(top + height, passes_margin);
    flow_.add_margin(bottom_margin);
  }

  // The marker stands beside the first line, or else makes a line of its own.
  void hang_marker(FlowBlock& item) {
    BoxFragment& fragment = item.fragment;
    const BoxFragmentPtr marker = lay_out_to_fit(state_, *fragment.box->marker, item.inside);
    if (!item.top) {
      flow_.end_margin();
    }
    const double top = item.top.value();
    const double content_top = fragment.border_padding().top;
    const double own_baseline = marker->first_baseline.value_or(0);
    const double y = fragment.first_baseline.value_or(content_top + own_baseline) - own_baseline;
    if (!fragment.first_baseline && flow_.edge() < top + y + marker->size.height) {
      flow_.advance_to(top + y + marker->size.height);
    }
    const double x = fragment.box->is_rtl() ? fragment.size.width - item.start_intrusion
                                            : item.start_intrusion - marker->size.width;
    fragment.children.push_back({{x, y}, marker});
  }

  LayoutState& state_;
  BlockFlow flow_;
};

// The room that a child asks for on one line with the floats before it.
double max_content_beside(const FloatRow& floats, const CssBox& child, double outer_width) {
  if (continues_flow(child)) {
    return outer_width + (child.is_anonymous ? floats.width() : 0);
  }
  // Its margins may lie under the floats.
  const Edges margins = child.margins(0);
  return outer_width + std::max(0.0, floats.left() - std::max(0.0, margins.left)) +
         std::max(0.0, floats.right() - std::max(0.0, margins.right));
}

IntrinsicSizes block_content_widths(LayoutState& state, const CssBox& box) {
  if (box.inline_content) {
    return inline_content_widths(state, box);
  }
  IntrinsicSizes widths;
  FloatRow floats;
  for (const CssBox* child : box.children) {
    if (child->role == BoxRole::absolute) {
      continue;
    }
    const IntrinsicSizes own = outer_widths(state, *child, definite_content_height(box));
    widths.min_content = std::max(widths.min_content, own.min_content);
    floats.clear(cleared_sides(*child, box));
    if (child->role == BoxRole::floated) {
      floats.add(floated_side(*child, box), own.max_content);
      widths.max_content = std::max(widths.max_content, floats.width());
    } else {
      widths.max_content =
          std::max(widths.max_content, max_content_beside(floats, *child, own.max_content));
      floats = {};
    }
  }
  return widths;
}

// CSS Box Alignment Level 3, section 5.1.1: the content moves as a whole.
void align_block_content(BoxFragment& fragment, double free_space) {
  const style::Alignment alignment = fragment.box->style().align_content();
  fragment.move_content_down(distribute(alignment, free_space, 1, {.is_horizontal = false}).before);
}

BoxFragment lay_out_block(LayoutState& state, const CssBox& box, const ConstraintSpace& space) {
  BoxFragment fragment = start_fragment(box, space);
  const Edges border_padding = fragment.border_padding();
  const SizingProperties sizing = height_sizing(box, space);
  FlowBlock root{
      fragment, {fragment.content_width(), definite_content_height(sizing, border_padding)}, 0, 0};
  const double automatic = BlockLayout(state, fragment).fill_root(root) + vertical(border_padding);
  fragment.size.height = sizing.apply(automatic);
  if (aligns_content(box)) {
    align_block_content(fragment, fragment.size.height - automatic);
  }
  return fragment;
}

}  // namespace

const FormattingContext block_formatting_context{block_content_widths, lay_out_block};

}  // namespace panto::layout

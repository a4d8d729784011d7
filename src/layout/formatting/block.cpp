#include "layout/formatting/block.hpp"

#include <memory>

#include "base/nesting.hpp"
#include "layout/formatting/alignment.hpp"
#include "layout/formatting/block_placement.hpp"
#include "layout/formatting/float_row.hpp"
#include "layout/formatting/inline.hpp"
#include "layout/formatting/inline_widths.hpp"
#include "layout/formatting/multicolumn.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

bool aligns_content(const CssBox& box) {
  return box.style().align_content().align != style::Align::normal;
}

bool is_in_flow(const CssBox* box) {
  return box->role != BoxRole::absolute && box->role != BoxRole::floated;
}

// As in Chromium, a table gives none, and a box that scrolls its bottom margin edge.
std::optional<double> baseline_for_inline_block(const BoxFragment& child, double container_width) {
  const CssBox& box = *child.box;
  if (box.kind != BoxKind::block) {
    return box.kind == BoxKind::table ? std::nullopt : child.first_baseline;
  }
  return is_scroll_container(box) ? child.size.height + box.margins(container_width).bottom
                                  : child.inline_block_baseline;
}

void take_baselines(BoxFragment& parent, const BoxFragment& child, double top) {
  if (child.first_baseline) {
    parent.first_baseline = parent.first_baseline.value_or(top + *child.first_baseline);
    parent.last_baseline = top + child.last_baseline.value_or(*child.first_baseline);
  }
  if (const auto baseline = baseline_for_inline_block(child, parent.content_width())) {
    parent.inline_block_baseline = top + *baseline;
  }
}

// Where a box stands among those of its siblings that are in the flow.
struct SiblingRank {
  bool is_first = false;
  bool is_last = false;
};

// One block formatting context: its root, and all the blocks that continue its flow.
class BlockLayout {
 public:
  BlockLayout(LayoutState& state, const BoxFragment& root)
      : state_(state), flow_(state.budget(), root.box->position(), root.border_padding().top) {
    if (const style::ComputedStyle& style = root.box->style(); clamps_lines(style)) {
      clamp_.lines_left = *style.line_clamp();
    }
  }

  /// Gives the height of the content, floats included.
  double fill_root(FlowBlock& root, std::span<CssBox* const> children) {
    add_content(root, children);
    const double bottom = std::max(flow_.edge_after_margin(), flow_.floats().bottom({true, true}));
    return std::max(0.0, clamp_.end.value_or(bottom) - root.fragment.border_padding().top);
  }

 private:
  void add_content(FlowBlock& block, std::span<CssBox* const> children) {
    const CssBox& box = *block.fragment.box;
    require_stack_room(box.position());
    state_.budget().count_instances(children.size(), box.position());
    if (box.inline_content) {
      lay_out_lines(state_, flow_, block, clamp_);
    }
    const auto in_flow = std::ranges::count_if(children, is_in_flow);
    std::ptrdiff_t index = 0;
    for (const CssBox* child : children) {
      state_.budget().task().checkpoint();
      if (child->role == BoxRole::absolute) {
        add_placeholder(block, *child);
      } else if (child->role == BoxRole::floated) {
        flow_.add_float(block, lay_out_to_fit(state_, *child, block.inside));
      } else {
        add_in_flow(block, *child, {index == 0, index + 1 == in_flow});
        ++index;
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

  void add_in_flow(FlowBlock& parent, const CssBox& child, SiblingRank rank) {
    const PlacedBlock placed = continues_flow(state_, child)
                                   ? place_block(parent, child, rank)
                                   : place_independent_block(state_, flow_, parent, child);
    // Whatever lies in a block that still waits for its top has the same top.
    const Point offset{placed.corner.x - parent.left,
                       parent.top ? placed.corner.y - *parent.top : 0};
    parent.fragment.children.push_back({offset, placed.fragment});
    take_baselines(parent.fragment, *placed.fragment, offset.y);
  }

  PlacedBlock place_block(const FlowBlock& parent, const CssBox& box, SiblingRank rank) {
    const ContainingBlock& container = parent.inside;
    const ConstraintSpace space{container, block_width(state_, parent, box, container.width)};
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
    block.starts_element = rank.is_first || !box.is_anonymous;
    block.is_followed = !rank.is_last || parent.is_followed;

    const Edges margins = box.margins(container.width);
    flow_.open(block, margins.top, cleared_sides(box, *parent.fragment.box));
    if (border_padding.top > 0) {
      flow_.end_margin();
      flow_.advance_to(flow_.edge() + border_padding.top);
    }
    const bool was_clamped = clamp_.end.has_value();
    add_content(block, box.children);
    const bool holds_clamp = clamp_.end && !was_clamped;
    if (holds_clamp) {
      flow_.advance_to(*clamp_.end);
    }
    close(block, sizing, margins.bottom);
    if (holds_clamp) {
      clamp_.end = flow_.edge_after_margin();
    }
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
    block.fragment.has_automatic_height = !sizing.preferred;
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
  LineClamp clamp_;
};

// The room that a child asks for on one line with the floats before it.
double max_content_beside(const LayoutState& state, const FloatRow& floats, const CssBox& child,
                          double outer_width) {
  if (continues_flow(state, child)) {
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
          std::max(widths.max_content, max_content_beside(state, floats, *child, own.max_content));
      floats = {};
    }
  }
  return widths;
}

// CSS Box Alignment Level 3, section 5.1.1: the content moves as a whole.
void align_block_content(BoxFragment& fragment, double free_space) {
  const style::Alignment alignment = fragment.box->style().align_content();
  fragment.move_content_down(distribute(alignment, free_space, 1, block_axis).before);
}

BoxFragment lay_out_block(LayoutState& state, const CssBox& box, const ConstraintSpace& space) {
  BoxFragment fragment = start_fragment(box, space);
  const Edges border_padding = fragment.border_padding();
  const SizingProperties sizing = height_sizing(box, space);
  const ContainingBlock inside{fragment.content_width(),
                               definite_content_height(sizing, border_padding)};
  const double automatic =
      fill_with_flow(state, fragment, inside, box.children) + vertical(border_padding);
  fragment.size.height = sizing.apply(automatic);
  fragment.has_automatic_height = !sizing.preferred;
  if (aligns_content(box)) {
    align_block_content(fragment, fragment.size.height - automatic);
  }
  return fragment;
}

}  // namespace

bool continues_flow(const LayoutState& state, const CssBox& box) {
  return box.kind == BoxKind::block && box.role == BoxRole::flow && !aligns_content(box) &&
         !has_columns(box) && !state.turned_boxes().changes_frame(box);
}

double fill_with_flow(LayoutState& state, BoxFragment& fragment, const ContainingBlock& inside,
                      std::span<CssBox* const> children) {
  FlowBlock root{fragment, inside, 0, 0};
  return BlockLayout(state, fragment).fill_root(root, children);
}

const FormattingContext block_formatting_context{block_content_widths, lay_out_block};

}  // namespace panto::layout

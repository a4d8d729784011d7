// Block containers (CSS 2, sections 8.3.1, 9.4.1, 10.3.3 and 10.6.3).
#include "layout/formatting/inline.hpp"
#include "layout/formatting/layout_state.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

// From the left of the parent's content box to the child's border box.
double block_indent(const CssBox& parent, const CssBox& child, double width, double room) {
  const Sides<std::optional<double>> margins = computed_margins(child.style(), room);
  const double free_space = room - width - margins.left.value_or(0) - margins.right.value_or(0);
  double share = parent.is_rtl() ? 1 : 0;
  if (free_space > 0 && (!margins.left || !margins.right)) {
    share = margins.left ? 0 : (margins.right ? 1 : 0.5);
  } else if (free_space > 0) {
    const style::TextAlign align = parent.style().text_align();
    share = align == style::TextAlign::block_center  ? 0.5
            : align == style::TextAlign::block_right ? 1
            : align == style::TextAlign::block_left  ? 0
                                                     : share;
  }
  return margins.left.value_or(0) + free_space * share;
}

// Stacks a box's children, collapsing the margins that touch.
class BlockStack {
 public:
  BlockStack(LayoutState& state, BoxFragment& fragment, const ContainingBlock& inside)
      : state_(state),
        fragment_(fragment),
        inside_(inside),
        border_padding_(fragment.border_padding()),
        is_at_open_top_(fragment.box->role == BoxRole::flow && border_padding_.top == 0) {}

  void add(const CssBox& child) {
    if (child.role == BoxRole::absolute) {
      const double x = border_padding_.left + (fragment_.box->is_rtl() ? inside_.width : 0);
      fragment_.children.push_back({{x, top_after(pending_)}, Placeholder{&child}});
      return;
    }
    const double width = used_width(state_, child, inside_, inside_.width, AutoWidth::stretch);
    const BoxFragmentPtr laid = state_.lay_out(child, {inside_, width});
    const Edges margins = child.margins(inside_.width);
    pending_.add(margins.top);
    pending_.add(laid->inner_top_margin);
    const double top = top_after(pending_);
    fragment_.children.push_back(
        {{border_padding_.left + block_indent(*fragment_.box, child, width, inside_.width), top},
         laid});
    if (!laid->collapses_through) {
      close_top();
      height_ = top - border_padding_.top + laid->size.height;
      pending_ = {};
    }
    pending_.add(margins.bottom);
    pending_.add(laid->inner_bottom_margin);
    if (laid->first_baseline) {
      fragment_.first_baseline = fragment_.first_baseline.value_or(top + *laid->first_baseline);
      fragment_.last_baseline = top + laid->last_baseline.value_or(*laid->first_baseline);
    }
  }

  /// Gives the content's height.
  double finish(bool has_open_bottom) {
    if (is_at_open_top_) {
      fragment_.inner_top_margin = pending_;
      return 0;
    }
    if (has_open_bottom) {
      fragment_.inner_bottom_margin = pending_;
      return std::max(0.0, height_);
    }
    return std::max(0.0, height_ + pending_.size());
  }

 private:
  double top_after(const CollapsedMargin& margin) const {
    return border_padding_.top + (is_at_open_top_ ? 0 : height_ + margin.size());
  }
  void close_top() {
    if (is_at_open_top_) {
      fragment_.inner_top_margin = pending_;
      is_at_open_top_ = false;
    }
  }

  LayoutState& state_;
  BoxFragment& fragment_;
  ContainingBlock inside_;
  Edges border_padding_;
  /// While true, margins belong to the parent's own top margin.
  bool is_at_open_top_;
  CollapsedMargin pending_;
  double height_ = 0;
};

// Gives the content height that the marker needs.
double hang_marker(LayoutState& state, BoxFragment& item, const ContainingBlock& inside) {
  const BoxFragmentPtr marker = lay_out_to_fit(state, *item.box->marker, inside);
  const double own_baseline = marker->first_baseline.value_or(0);
  const bool is_alone = !item.first_baseline;
  const double baseline = item.first_baseline.value_or(item.border_padding().top + own_baseline);
  const double x = item.box->is_rtl() ? item.size.width : -marker->size.width;
  item.children.push_back({{x, baseline - own_baseline}, marker});
  return is_alone ? marker->size.height : 0;
}

IntrinsicSizes block_content_widths(LayoutState& state, const CssBox& box) {
  if (box.inline_content) {
    return inline_content_widths(state, box);
  }
  IntrinsicSizes widths;
  for (const CssBox* child : box.children) {
    if (child->role != BoxRole::absolute) {
      const IntrinsicSizes own = outer_widths(state, *child);
      widths = {std::max(widths.min_content, own.min_content),
                std::max(widths.max_content, own.max_content)};
    }
  }
  return widths;
}

BoxFragment lay_out_block(LayoutState& state, const CssBox& box, const ConstraintSpace& space) {
  BoxFragment fragment = start_fragment(box, space);
  const Edges border_padding = fragment.border_padding();
  const SizingProperties sizing = height_sizing(box, space);
  ContainingBlock inside{fragment.content_width(), definite_content_height(sizing, border_padding)};

  double height = 0;
  if (box.inline_content) {
    // Percentages look through an anonymous box (CSS 2, section 9.2.1.1).
    if (box.is_anonymous && box.role == BoxRole::flow) {
      inside.height = space.container.height;
    }
    height = lay_out_lines(state, fragment, inside);
  } else {
    BlockStack stack(state, fragment, inside);
    for (const CssBox* child : box.children) {
      stack.add(*child);
    }
    height =
        stack.finish(box.role == BoxRole::flow && border_padding.bottom == 0 && !sizing.preferred);
  }
  if (box.marker != nullptr) {
    height = std::max(height, hang_marker(state, fragment, inside));
  }
  fragment.size.height = sizing.apply(height + vertical(border_padding));
  fragment.collapses_through = box.role == BoxRole::flow && fragment.size.height == 0 &&
                               height == 0 && !fragment.first_baseline;
  return fragment;
}

}  // namespace

const FormattingContext block_formatting_context{block_content_widths, lay_out_block};

}  // namespace panto::layout

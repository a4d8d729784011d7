#include "layout/html/block.hpp"

#include "layout/html/formatting.hpp"
#include "layout/html/lines.hpp"
#include "layout/html/sizing.hpp"

namespace panto::layout::html {
namespace {

// From the left of the parent's content box to the child's border box.
double block_indent(const CssBox& parent, const CssBox& child, double width, double room) {
  const Sides<std::optional<double>> margins = written_margins(child, room);
  const double spare = room - width - margins.left.value_or(0) - margins.right.value_or(0);
  double share = parent.is_rtl() ? 1 : 0;
  if (spare > 0 && (!margins.left || !margins.right)) {
    share = margins.left ? 0 : (margins.right ? 1 : 0.5);
  } else if (spare > 0) {
    const style::TextAlign align = parent.style().text_align();
    share = align == style::TextAlign::block_center  ? 0.5
            : align == style::TextAlign::block_right ? 1
            : align == style::TextAlign::block_left  ? 0
                                                     : share;
  }
  return margins.left.value_or(0) + spare * share;
}

// Stacks a box's children, collapsing the margins that touch.
class BlockStack {
 public:
  BlockStack(Context& context, Piece& piece, const ContainingBlock& inside)
      : context_(context),
        piece_(piece),
        inside_(inside),
        frame_(piece.frame()),
        is_at_open_top_(piece.box->role == Role::flow && frame_.top == 0) {}

  void add(const CssBox& child) {
    if (child.role == Role::absolute) {
      const double x = frame_.left + (piece_.box->is_rtl() ? inside_.width : 0);
      piece_.children.push_back({{x, top_after(pending_)}, placeholder_for(child)});
      return;
    }
    const double width = used_width(context_, child, inside_, inside_.width, AutoWidth::fill);
    const PiecePtr laid = lay_out(context_, child, {inside_, width});
    const Edges margins = margins_of(child, inside_.width);
    pending_.add(margins.top);
    pending_.add(laid->inner_top_margin);
    const double top = top_after(pending_);
    piece_.children.push_back(
        {{frame_.left + block_indent(*piece_.box, child, width, inside_.width), top}, laid});
    if (!laid->collapses_through) {
      close_top();
      height_ = top - frame_.top + laid->size.height;
      pending_ = {};
    }
    pending_.add(margins.bottom);
    pending_.add(laid->inner_bottom_margin);
    if (laid->first_baseline) {
      piece_.first_baseline = piece_.first_baseline.value_or(top + *laid->first_baseline);
      piece_.last_baseline = top + laid->last_baseline.value_or(*laid->first_baseline);
    }
  }

  /// Gives the content's height.
  double finish(bool has_open_bottom) {
    if (is_at_open_top_) {
      piece_.inner_top_margin = pending_;
      return 0;
    }
    if (has_open_bottom) {
      piece_.inner_bottom_margin = pending_;
      return std::max(0.0, height_);
    }
    return std::max(0.0, height_ + pending_.size());
  }

 private:
  double top_after(const CollapsedMargin& margin) const {
    return frame_.top + (is_at_open_top_ ? 0 : height_ + margin.size());
  }
  void close_top() {
    if (is_at_open_top_) {
      piece_.inner_top_margin = pending_;
      is_at_open_top_ = false;
    }
  }

  Context& context_;
  Piece& piece_;
  ContainingBlock inside_;
  Edges frame_;
  /// While true, margins belong to the parent's own top margin.
  bool is_at_open_top_;
  CollapsedMargin pending_;
  double height_ = 0;
};

// Gives the content height that the marker needs.
double hang_marker(Context& context, Piece& item, const ContainingBlock& inside) {
  const PiecePtr marker = lay_out_to_fit(context, *item.box->marker, inside);
  const double own_baseline = marker->first_baseline.value_or(0);
  const bool is_alone = !item.first_baseline;
  const double baseline = item.first_baseline.value_or(item.frame().top + own_baseline);
  const double x = item.box->is_rtl() ? item.size.width : -marker->size.width;
  item.children.push_back({{x, baseline - own_baseline}, marker});
  return is_alone ? marker->size.height : 0;
}

}  // namespace

WidthRange block_content_widths(Context& context, const CssBox& box) {
  if (box.paragraph) {
    return paragraph_widths(context, box);
  }
  WidthRange widths;
  for (const CssBox* child : box.children) {
    if (child->role != Role::absolute) {
      const WidthRange own = outer_widths(context, *child);
      widths = {std::max(widths.least, own.least), std::max(widths.most, own.most)};
    }
  }
  return widths;
}

Piece lay_out_block(Context& context, const CssBox& box, const Constraints& constraints) {
  Piece piece = start_piece(box, constraints);
  const Edges frame = piece.frame();
  const SizeRule rule = height_rule(box, constraints);
  ContainingBlock inside{piece.content_width(), definite_content_height(rule, frame)};

  double height = 0;
  if (box.paragraph) {
    // Percentages look through an anonymous box (CSS 2, section 9.2.1.1).
    if (box.is_anonymous && box.role == Role::flow) {
      inside.height = constraints.container.height;
    }
    height = lay_out_lines(context, piece, inside);
  } else {
    BlockStack stack(context, piece, inside);
    for (const CssBox* child : box.children) {
      stack.add(*child);
    }
    height = stack.finish(box.role == Role::flow && frame.bottom == 0 && !rule.preferred);
  }
  if (box.marker != nullptr) {
    height = std::max(height, hang_marker(context, piece, inside));
  }
  piece.size.height = rule.apply(height + vertical(frame));
  piece.collapses_through =
      box.role == Role::flow && piece.size.height == 0 && height == 0 && !piece.first_baseline;
  return piece;
}

}  // namespace panto::layout::html

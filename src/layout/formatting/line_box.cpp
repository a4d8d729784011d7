#include "layout/formatting/line_box.hpp"

#include <cstddef>
#include <utility>
#include <vector>

#include "base/nesting.hpp"
#include "layout/formatting/layout_state.hpp"
#include "layout/formatting/line_metrics.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout::html {
namespace {

using style::VerticalAlignKeyword;

// Something on a line: the line itself, an inline box, a run of text, an atomic inline or a
// placeholder.
struct Inline {
  /// Has all but its children's and its own place.
  Fragment fragment;
  /// Stands in for `fragment`, for what was laid out already.
  FragmentPtr finished;
  double left = 0;
  /// From the top of the fragment to its baseline.
  double baseline = 0;
  /// Around its baseline, its children included.
  LayoutBounds reach;
  /// Of its baseline below its parent's.
  double drop = 0;
  std::optional<VerticalAlignKeyword> line_edge;
  std::vector<Inline> children;
};

bool is_placeholder(const Inline& item) {
  return item.finished && item.finished->kind == Fragment::Kind::placeholder;
}

// CSS 2, section 10.8.1.
std::optional<double> inline_baseline(const Fragment& fragment) {
  if (fragment.box->kind == BoxKind::flex || fragment.box->kind == BoxKind::table) {
    return fragment.first_baseline;
  }
  return fragment.box->clips_overflow() ? std::nullopt : fragment.last_baseline;
}

bool makes_line_visible(const LineItem& slot) {
  const InlineItem::Kind kind = slot.item->kind;
  if (kind == InlineItem::Kind::open || kind == InlineItem::Kind::close) {
    return slot.width != 0;
  }
  return kind != InlineItem::Kind::absolute;
}

class LineBuilder {
 public:
  LineBuilder(Context& context, const Fragment& block)
      : context_(context), container_width_(block.content_width()) {
    open_.push_back({.fragment = {.box = block.box}});
  }

  void add(const LineItem& slot) {
    const InlineItem& item = *slot.item;
    enter(item.inline_box);
    switch (item.kind) {
      case InlineItem::Kind::open:
      case InlineItem::Kind::close:
        add_inline_box_edge(item.side());
        break;
      case InlineItem::Kind::atomic:
        add_atomic(slot.fragment);
        break;
      case InlineItem::Kind::absolute:
        open_.back().children.push_back({.finished = placeholder_for(*item.box), .left = pen_});
        break;
      default:
        add_text(slot);
    }
    pen_ += slot.width;
  }

  /// The line itself, with its reach.
  Inline finish() {
    enter(nullptr);
    Inline line = std::move(open_.back());
    measure(line);
    // What is aligned to an edge of the line makes it grow at the other.
    for (const auto& [edge, height] : edge_aligned_) {
      const double excess = std::max(0.0, height - line.reach.height());
      (edge == VerticalAlignKeyword::top ? line.reach.below : line.reach.above) += excess;
    }
    return line;
  }

 private:
  // Closes and opens inline boxes until `inline_box` is the innermost.
  void enter(const CssBox* inline_box) {
    if (open_.size() > 1 ? open_.back().fragment.box == inline_box : inline_box == nullptr) {
      return;
    }
    std::vector<const CssBox*> chain;
    for (; inline_box != nullptr; inline_box = inline_box->inline_box) {
      chain.push_back(inline_box);
    }
    context_.count_instances(chain.size(), open_.front().fragment.box->position());
    std::size_t kept = 1;
    for (; kept < open_.size() && !chain.empty() && open_[kept].fragment.box == chain.back();
         ++kept) {
      chain.pop_back();
    }
    while (open_.size() > kept) {
      close_inline_box();
    }
    for (; !chain.empty(); chain.pop_back()) {
      Fragment fragment = start_fragment(*chain.back(), {{container_width_}});
      fragment.is_open_left = fragment.is_open_right = true;
      open_.push_back({.fragment = std::move(fragment), .left = pen_});
    }
  }

  void add_inline_box_edge(Side side) {
    Fragment& fragment = open_.back().fragment;
    (side == Side::left ? fragment.is_open_left : fragment.is_open_right) = false;
  }

  void close_inline_box() {
    Inline inline_box = std::move(open_.back());
    open_.pop_back();
    Fragment& fragment = inline_box.fragment;
    Edges margins = margins_of(*fragment.box, container_width_);
    if (fragment.is_open_left) {
      margins.left = fragment.border.left = fragment.padding.left = 0;
    }
    if (fragment.is_open_right) {
      margins.right = fragment.border.right = fragment.padding.right = 0;
    }
    const LayoutBounds glyphs = content_area(context_, *fragment.box);
    inline_box.left += margins.left;
    inline_box.baseline = glyphs.above + fragment.border_padding().top;
    fragment.size = {std::max(0.0, pen_ - margins.right - inline_box.left),
                     glyphs.height() + vertical(fragment.border_padding())};
    const CssBox& box = *fragment.box;
    measure(inline_box);
    align_and_add(std::move(inline_box), box, strut_bounds(context_, box));
  }

  void add_atomic(const FragmentPtr& fragment) {
    const Edges margins = margins_of(*fragment->box, container_width_);
    const double bottom = fragment->size.height + margins.bottom;
    const double baseline = inline_baseline(*fragment).value_or(bottom);
    const LayoutBounds reach{margins.top + baseline, bottom - baseline};
    align_and_add(
        {.finished = fragment, .left = pen_ + margins.left, .baseline = baseline, .reach = reach},
        *fragment->box, reach);
  }

  void align_and_add(Inline child, const CssBox& box, const LayoutBounds& own) {
    const style::VerticalAlign& align = box.style().vertical_align();
    if (align.is(VerticalAlignKeyword::top) || align.is(VerticalAlignKeyword::bottom)) {
      child.line_edge = align.keyword;
      edge_aligned_.emplace_back(align.keyword, child.reach.height());
    }
    child.drop = baseline_drop(context_, box, own, *open_.back().fragment.box);
    open_.back().children.push_back(std::move(child));
  }

  // Neighbouring words and spaces make one run.
  void add_text(const LineItem& slot) {
    std::vector<Inline>& siblings = open_.back().children;
    const InlineItem& item = *slot.item;
    if (siblings.empty() || siblings.back().fragment.kind != Fragment::Kind::text ||
        !continues_run_) {
      siblings.push_back(
          {.fragment = {.box = item.box, .kind = Fragment::Kind::text}, .left = pen_});
    }
    Fragment& run = siblings.back().fragment;
    run.size.width += slot.width;
    run.glyphs.insert(run.glyphs.end(), item.glyphs.begin(), item.glyphs.end());
    run.characters.insert(item.level % 2 == 0 ? run.characters.size() : 0, item.characters);
    // A tab or a justified space is wider than its glyphs.
    continues_run_ = slot.width == item.text_width;
  }

  void measure(Inline& parent) const {
    parent.reach = strut_bounds(context_, *parent.fragment.box);
    for (const Inline& child : parent.children) {
      if (child.fragment.kind == Fragment::Kind::text) {
        parent.reach =
            united(parent.reach, text_bounds(context_, *child.fragment.box, child.fragment.glyphs));
      } else if (!child.line_edge && !is_placeholder(child)) {
        parent.reach = united(parent.reach, child.reach.lowered(child.drop));
      }
    }
  }

  Context& context_;
  double container_width_;
  /// The line, and then the inline boxes that the pen is in.
  std::vector<Inline> open_;
  std::vector<std::pair<VerticalAlignKeyword, double>> edge_aligned_;
  double pen_ = 0;
  bool continues_run_ = false;
};

// Moves the children of `parent` into `target`, whose corner lies at `origin`. Places are measured
// from the line's top left corner.
void place_inlines(Inline& parent, double baseline, double line_height, Fragment& target,
                   Point origin) {
  require_stack_room();
  for (Inline& child : parent.children) {
    double own_baseline = is_placeholder(child) ? 0 : baseline + child.drop;
    if (child.line_edge) {
      own_baseline = child.line_edge == VerticalAlignKeyword::top ? child.reach.above
                                                                  : line_height - child.reach.below;
    }
    const Point corner{child.left, own_baseline - child.baseline};
    place_inlines(child, own_baseline, line_height, child.fragment, corner);
    target.children.push_back(
        {corner - origin, child.finished ? child.finished : share(std::move(child.fragment))});
  }
}

}  // namespace

double add_line_box(Context& context, Fragment& block, std::span<const LineItem> line,
                    Point corner) {
  if (std::ranges::none_of(line, makes_line_visible)) {
    for (const LineItem& slot : line) {
      if (slot.item->kind == InlineItem::Kind::absolute) {
        block.children.push_back({corner, placeholder_for(*slot.item->box)});
      }
    }
    return 0;
  }
  std::vector<text::BidiLevel> levels;
  for (const LineItem& slot : line) {
    levels.push_back(slot.item->level);
  }
  LineBuilder builder(context, block);
  for (const std::size_t index : text::visual_order(levels)) {
    builder.add(line[index]);
  }
  Inline whole = builder.finish();
  place_inlines(whole, whole.reach.above, whole.reach.height(), block, -corner);
  block.last_baseline = corner.y + whole.reach.above;
  block.first_baseline = block.first_baseline.value_or(*block.last_baseline);
  return whole.reach.height();
}

}  // namespace panto::layout::html

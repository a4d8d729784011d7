#include "layout/formatting/line_box.hpp"

#include <cstddef>
#include <memory>
#include <utility>
#include <variant>
#include <vector>

#include "base/nesting.hpp"
#include "layout/formatting/line_metrics.hpp"
#include "layout/formatting/ruby.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

using style::VerticalAlignKeyword;

// Something on a line, or the line's root inline box.
struct InlineNode {
  decltype(ChildFragment::content) content;
  /// The same, for an inline box or a run of text, which grow until the line is finished.
  BoxFragment* inline_box = nullptr;
  TextFragment* text = nullptr;
  double left = 0;
  /// From the top of the fragment to its baseline.
  double baseline = 0;
  /// Its children included.
  LayoutBounds bounds;
  /// Of its baseline below its parent's.
  double drop = 0;
  std::optional<VerticalAlignKeyword> line_edge;
  std::vector<InlineNode> children;
  /// For a placeholder.
  bool is_below_line = false;

  bool is_placeholder() const { return std::holds_alternative<Placeholder>(content); }
};

// CSS 2, section 10.8.1.
std::optional<double> inline_baseline(const BoxFragment& fragment) {
  if (fragment.box->has_items() || fragment.box->kind == BoxKind::table) {
    return fragment.first_baseline;
  }
  if (fragment.box->kind != BoxKind::block) {
    return fragment.last_baseline;
  }
  return is_scroll_container(*fragment.box) ? std::nullopt : fragment.inline_block_baseline;
}

class LineBuilder {
 public:
  /// `left` is where the line starts in the block.
  LineBuilder(Budget& budget, const BoxFragment& block, double left)
      : budget_(budget),
        container_width_(block.content_width()),
        block_start_(block.border_padding().left + (block.box->is_rtl() ? container_width_ : 0) -
                     left) {
    open({.box = block.box});
  }

  void add(const LineItem& line_item) {
    const InlineItem& item = *line_item.item;
    if (item.kind == InlineItem::Kind::floated) {
      return;
    }
    enter(item.inline_box);
    switch (item.kind) {
      case InlineItem::Kind::open:
      case InlineItem::Kind::close:
        add_inline_box_edge(item.side());
        break;
      case InlineItem::Kind::atomic:
        add_atomic(line_item.fragment);
        break;
      case InlineItem::Kind::absolute:
        add_placeholder(line_item);
        break;
      case InlineItem::Kind::ruby_start:
        continues_run_ = false;
        break;
      case InlineItem::Kind::annotation:
        add_annotation(line_item);
        break;
      default:
        add_text(line_item);
    }
    pen_ += line_item.width;
  }

  /// The line itself, with its bounds.
  InlineNode finish() {
    enter(nullptr);
    InlineNode line = std::move(open_.back());
    measure(line);
    // What is aligned to an edge of the line makes it grow at the other.
    for (const auto& [edge, height] : edge_aligned_) {
      const double excess = std::max(0.0, height - line.bounds.height());
      (edge == VerticalAlignKeyword::top ? line.bounds.descent : line.bounds.ascent) += excess;
    }
    return line;
  }

 private:
  void open(BoxFragment fragment) {
    const auto shared = std::make_shared<BoxFragment>(std::move(fragment));
    open_.push_back({.content = shared, .inline_box = shared.get(), .left = pen_});
  }

  // Closes and opens inline boxes until `inline_box` is the innermost.
  void enter(const CssBox* inline_box) {
    if (open_.size() > 1 ? open_.back().inline_box->box == inline_box : inline_box == nullptr) {
      return;
    }
    std::vector<const CssBox*> chain;
    for (; inline_box != nullptr; inline_box = inline_box->inline_box) {
      chain.push_back(inline_box);
    }
    budget_.count_instances(chain.size(), open_.front().inline_box->box->position());
    std::size_t kept = 1;
    for (; kept < open_.size() && !chain.empty() && open_[kept].inline_box->box == chain.back();
         ++kept) {
      chain.pop_back();
    }
    while (open_.size() > kept) {
      close_inline_box();
    }
    for (; !chain.empty(); chain.pop_back()) {
      BoxFragment fragment = start_fragment(*chain.back(), {{container_width_}});
      fragment.is_open_left = fragment.is_open_right = true;
      open(std::move(fragment));
    }
  }

  void add_inline_box_edge(Side side) {
    BoxFragment& fragment = *open_.back().inline_box;
    (side == Side::left ? fragment.is_open_left : fragment.is_open_right) = false;
  }

  void close_inline_box() {
    InlineNode node = std::move(open_.back());
    open_.pop_back();
    BoxFragment& fragment = *node.inline_box;
    Edges margins = fragment.box->margins(container_width_);
    if (fragment.is_open_left) {
      margins.left = fragment.border.left = fragment.padding.left = 0;
    }
    if (fragment.is_open_right) {
      margins.right = fragment.border.right = fragment.padding.right = 0;
    }
    const LayoutBounds glyphs = content_area(*fragment.box);
    node.left += margins.left;
    node.baseline = glyphs.ascent + fragment.border_padding().top;
    fragment.size = {std::max(0.0, pen_ - margins.right - node.left),
                     glyphs.height() + vertical(fragment.border_padding())};
    const CssBox& box = *fragment.box;
    measure(node);
    align_and_add(std::move(node), box, strut_bounds(box));
  }

  void add_atomic(const BoxFragmentPtr& fragment) {
    const Edges margins = fragment->box->margins(container_width_);
    const double bottom = fragment->size.height + margins.bottom;
    const bool is_central = has_central_baseline(*open_.back().inline_box->box);
    const double baseline =
        inline_baseline(*fragment).value_or(is_central ? (bottom - margins.top) / 2 : bottom);
    const LayoutBounds bounds{margins.top + baseline, bottom - baseline};
    align_and_add(
        {.content = fragment, .left = pen_ + margins.left, .baseline = baseline, .bounds = bounds},
        *fragment->box, bounds);
  }

  void add_placeholder(const LineItem& line_item) {
    const CssBox& box = *line_item.item->box;
    open_.back().children.push_back(
        {.content = Placeholder{&box},
         .left = box.is_inline_level ? pen_ : block_start_,
         .is_below_line = !box.is_inline_level && line_item.follows_content});
  }

  // It makes the line taller only where the leading has no room for it.
  void add_annotation(const LineItem& line_item) {
    const BoxFragmentPtr& fragment = line_item.fragment;
    if (fragment && fragment->first_baseline) {
      InlineNode& container = open_.back();
      container.children.push_back(
          {.content = fragment,
           .left = pen_ + line_item.shift,
           .baseline = *fragment->first_baseline,
           .bounds = em_box(*fragment->box),
           .drop = annotation_drop(*fragment->box, *container.inline_box->box)});
    }
  }

  void align_and_add(InlineNode child, const CssBox& box, const LayoutBounds& own) {
    const style::VerticalAlign& align = box.style().vertical_align();
    if (align.is(VerticalAlignKeyword::top) || align.is(VerticalAlignKeyword::bottom)) {
      child.line_edge = align.keyword;
      edge_aligned_.emplace_back(align.keyword, child.bounds.height());
    }
    child.drop = baseline_drop(box, own, *open_.back().inline_box->box);
    open_.back().children.push_back(std::move(child));
  }

  // Neighbouring words and spaces make one run.
  void add_text(const LineItem& line_item) {
    std::vector<InlineNode>& siblings = open_.back().children;
    const InlineItem& item = *line_item.item;
    if (siblings.empty() || siblings.back().text == nullptr || !continues_run_) {
      const auto run = std::make_shared<TextFragment>(TextFragment{item.box});
      siblings.push_back({.content = run, .text = run.get(), .left = pen_});
    }
    TextFragment& run = *siblings.back().text;
    run.width += line_item.width;
    for (const text::ShapedGlyph& glyph : item.glyphs) {
      run.glyphs.emplace_back(glyph).cluster += run.characters.size();
    }
    run.characters += item.characters;
    // A tab or a justified space is wider than its glyphs.
    continues_run_ = line_item.width == item.text_width;
  }

  void measure(InlineNode& parent) const {
    parent.bounds = strut_bounds(*parent.inline_box->box);
    for (const InlineNode& child : parent.children) {
      if (const TextFragment* run = child.text) {
        parent.bounds = united(parent.bounds, text_bounds(*run->box, run->glyphs));
      } else if (!child.line_edge && !child.is_placeholder()) {
        parent.bounds = united(parent.bounds, child.bounds.lowered(child.drop));
      }
    }
  }

  Budget& budget_;
  double container_width_;
  /// Where a block in place of the line would start.
  double block_start_;
  /// The line, and then the inline boxes that the pen is in.
  std::vector<InlineNode> open_;
  std::vector<std::pair<VerticalAlignKeyword, double>> edge_aligned_;
  double pen_ = 0;
  bool continues_run_ = false;
};

// Moves the children of `parent` into `target`, whose corner lies at `origin`. Places are measured
// from the line's top left corner.
void place_inlines(const InlineNode& parent, double baseline, double line_height,
                   BoxFragment& target, Point origin) {
  require_stack_room();
  for (const InlineNode& child : parent.children) {
    double own_baseline =
        child.is_placeholder() ? (child.is_below_line ? line_height : 0) : baseline + child.drop;
    if (child.line_edge) {
      own_baseline = child.line_edge == VerticalAlignKeyword::top
                         ? child.bounds.ascent
                         : line_height - child.bounds.descent;
    }
    const Point corner{child.left, own_baseline - child.baseline};
    if (child.inline_box != nullptr) {
      place_inlines(child, own_baseline, line_height, *child.inline_box, corner);
    }
    target.children.push_back({corner - origin, child.content});
  }
}

// The same for a line without content, where nothing has any height (CSS 2, section 9.4.2).
void place_without_height(const InlineNode& parent, BoxFragment& target, Point origin) {
  require_stack_room();
  for (const InlineNode& child : parent.children) {
    const Point corner{child.left, 0};
    if (BoxFragment* const inline_box = child.inline_box) {
      inline_box->size.height = 0;
      inline_box->border = inline_box->padding = {};
      place_without_height(child, *inline_box, corner);
    }
    target.children.push_back({corner - origin, child.content});
  }
}

bool matters_to_positioning(const LineItem& line_item) {
  const InlineItem& item = *line_item.item;
  return item.kind == InlineItem::Kind::absolute ||
         (item.is_edge() && item.inline_box->contains_absolute());
}

// CSS 2, section 8.6: an inline box's own direction says which of its edges comes first, whichever
// way its content runs. `order` starts at `side`.
void move_edges_to(Side side, Budget& budget, std::span<const LineItem> line,
                   std::vector<std::size_t>& order) {
  for (auto place = order.begin(); place != order.end(); ++place) {
    const InlineItem& edge = *line[*place].item;
    if (!edge.is_edge() || edge.side() != side || edge.box->is_rtl() == (edge.level % 2 == 1)) {
      continue;
    }
    const auto is_within = [&](std::size_t index) {
      const CssBox* box = line[index].item->inline_box;
      for (; box != nullptr && box != edge.inline_box; box = box->inline_box) {
        budget.count_instances(1, edge.box->position());
      }
      return box != nullptr;
    };
    const auto outermost =
        std::find_if_not(std::make_reverse_iterator(place), order.rend(), is_within);
    std::rotate(outermost.base(), place, place + 1);
  }
}

InlineNode build_line(LayoutState& state, const BoxFragment& block, std::span<const LineItem> line,
                      double left) {
  std::vector<std::size_t> order = visual_order_of(line);
  move_edges_to(Side::left, state.budget(), line, order);
  std::ranges::reverse(order);
  move_edges_to(Side::right, state.budget(), line, order);
  std::ranges::reverse(order);
  LineBuilder builder(state.budget(), block, left);
  for (const std::size_t index : order) {
    builder.add(line[index]);
  }
  return builder.finish();
}

}  // namespace

std::vector<std::size_t> visual_order_of(std::span<const LineItem> line) {
  std::vector<text::BidiLevel> levels;
  for (const LineItem& line_item : line) {
    levels.push_back(line_item.item->level);
  }
  return text::visual_order(levels);
}

bool makes_line_visible(const LineItem& line_item) {
  const InlineItem::Kind kind = line_item.item->kind;
  if (line_item.item->is_edge()) {
    return line_item.width != 0;
  }
  return kind != InlineItem::Kind::absolute && kind != InlineItem::Kind::floated;
}

double line_box_height(LayoutState& state, const BoxFragment& block,
                       std::span<const LineItem> line) {
  return std::ranges::any_of(line, makes_line_visible)
             ? build_line(state, block, line, 0).bounds.height()
             : 0;
}

double add_line_box(LayoutState& state, BoxFragment& block, std::span<const LineItem> line,
                    Point corner) {
  if (std::ranges::none_of(line, makes_line_visible)) {
    // Its inline boxes may still be containing blocks.
    if (std::ranges::any_of(line, matters_to_positioning)) {
      place_without_height(build_line(state, block, line, corner.x), block, -corner);
    }
    return 0;
  }
  const InlineNode whole = build_line(state, block, line, corner.x);
  const std::size_t first_child = block.children.size();
  place_inlines(whole, whole.bounds.ascent, whole.bounds.height(), block, -corner);
  block.lines.push_back(
      {first_child, block.children.size(), corner.y, corner.y + whole.bounds.height()});
  block.inline_block_baseline = block.last_baseline = corner.y + whole.bounds.ascent;
  block.first_baseline = block.first_baseline.value_or(*block.last_baseline);
  return whole.bounds.height();
}

}  // namespace panto::layout

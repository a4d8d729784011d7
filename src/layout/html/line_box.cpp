#include "layout/html/line_box.hpp"

#include <cstddef>
#include <utility>
#include <vector>

#include "base/nesting.hpp"
#include "layout/html/formatting.hpp"
#include "layout/html/line_metrics.hpp"
#include "layout/html/sizing.hpp"

namespace panto::layout::html {
namespace {

using style::VerticalAlignKeyword;

// Something on a line: the line itself, a span, a run of text, an atomic inline or a placeholder.
struct Inline {
  /// Has all but its children's and its own place.
  Piece piece;
  /// Stands in for `piece`, for what was laid out already.
  PiecePtr finished;
  double left = 0;
  /// From the top of the piece to its baseline.
  double baseline = 0;
  /// Around its baseline, its children included.
  Reach reach;
  /// Of its baseline below its parent's.
  double drop = 0;
  std::optional<VerticalAlignKeyword> line_edge;
  std::vector<Inline> children;
};

bool is_placeholder(const Inline& item) {
  return item.finished && item.finished->kind == Piece::Kind::placeholder;
}

// CSS 2, section 10.8.1.
std::optional<double> inline_baseline(const Piece& piece) {
  if (piece.box->kind == BoxKind::flex || piece.box->kind == BoxKind::table) {
    return piece.first_baseline;
  }
  return piece.box->clips_overflow() ? std::nullopt : piece.last_baseline;
}

bool makes_line_visible(const Slot& slot) {
  const Atom::Kind kind = slot.atom->kind;
  if (kind == Atom::Kind::open || kind == Atom::Kind::close) {
    return slot.width != 0;
  }
  return kind != Atom::Kind::absolute;
}

class LineBuilder {
 public:
  LineBuilder(Context& context, const Piece& block)
      : context_(context), container_width_(block.content_width()) {
    open_.push_back({.piece = {.box = block.box}});
  }

  void add(const Slot& slot) {
    const Atom& atom = *slot.atom;
    enter(atom.span);
    switch (atom.kind) {
      case Atom::Kind::open:
      case Atom::Kind::close:
        add_span_edge(atom.side());
        break;
      case Atom::Kind::atomic:
        add_atomic(slot.piece);
        break;
      case Atom::Kind::absolute:
        open_.back().children.push_back({.finished = placeholder_for(*atom.box), .left = pen_});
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
  // Closes and opens spans until `span` is the innermost.
  void enter(const CssBox* span) {
    if (open_.size() > 1 ? open_.back().piece.box == span : span == nullptr) {
      return;
    }
    std::vector<const CssBox*> chain;
    for (; span != nullptr; span = span->span) {
      chain.push_back(span);
    }
    context_.count_instances(chain.size(), open_.front().piece.box->position());
    std::size_t kept = 1;
    for (; kept < open_.size() && !chain.empty() && open_[kept].piece.box == chain.back(); ++kept) {
      chain.pop_back();
    }
    while (open_.size() > kept) {
      close_span();
    }
    for (; !chain.empty(); chain.pop_back()) {
      Piece piece = start_piece(*chain.back(), {{container_width_}});
      piece.is_open_left = piece.is_open_right = true;
      open_.push_back({.piece = std::move(piece), .left = pen_});
    }
  }

  void add_span_edge(Side side) {
    Piece& piece = open_.back().piece;
    (side == Side::left ? piece.is_open_left : piece.is_open_right) = false;
  }

  void close_span() {
    Inline span = std::move(open_.back());
    open_.pop_back();
    Piece& piece = span.piece;
    Edges margins = margins_of(*piece.box, container_width_);
    if (piece.is_open_left) {
      margins.left = piece.border.left = piece.padding.left = 0;
    }
    if (piece.is_open_right) {
      margins.right = piece.border.right = piece.padding.right = 0;
    }
    const Reach glyphs = glyph_reach(context_, *piece.box);
    span.left += margins.left;
    span.baseline = glyphs.above + piece.frame().top;
    piece.size = {std::max(0.0, pen_ - margins.right - span.left),
                  glyphs.height() + vertical(piece.frame())};
    const CssBox& box = *piece.box;
    measure(span);
    align_and_add(std::move(span), box, strut_reach(context_, box));
  }

  void add_atomic(const PiecePtr& piece) {
    const Edges margins = margins_of(*piece->box, container_width_);
    const double bottom = piece->size.height + margins.bottom;
    const double baseline = inline_baseline(*piece).value_or(bottom);
    const Reach reach{margins.top + baseline, bottom - baseline};
    align_and_add(
        {.finished = piece, .left = pen_ + margins.left, .baseline = baseline, .reach = reach},
        *piece->box, reach);
  }

  void align_and_add(Inline child, const CssBox& box, const Reach& own) {
    const style::VerticalAlign& align = box.style().vertical_align();
    if (align.is(VerticalAlignKeyword::top) || align.is(VerticalAlignKeyword::bottom)) {
      child.line_edge = align.keyword;
      edge_aligned_.emplace_back(align.keyword, child.reach.height());
    }
    child.drop = baseline_drop(context_, box, own, *open_.back().piece.box);
    open_.back().children.push_back(std::move(child));
  }

  // Neighbouring words and spaces make one run.
  void add_text(const Slot& slot) {
    std::vector<Inline>& siblings = open_.back().children;
    const Atom& atom = *slot.atom;
    if (siblings.empty() || siblings.back().piece.kind != Piece::Kind::text || !continues_run_) {
      siblings.push_back({.piece = {.box = atom.box, .kind = Piece::Kind::text}, .left = pen_});
    }
    Piece& run = siblings.back().piece;
    run.size.width += slot.width;
    run.glyphs.insert(run.glyphs.end(), atom.glyphs.begin(), atom.glyphs.end());
    run.characters.insert(atom.level % 2 == 0 ? run.characters.size() : 0, atom.characters);
    // A tab or a justified space is wider than its glyphs.
    continues_run_ = slot.width == atom.text_width;
  }

  void measure(Inline& parent) const {
    parent.reach = strut_reach(context_, *parent.piece.box);
    for (const Inline& child : parent.children) {
      if (child.piece.kind == Piece::Kind::text) {
        parent.reach =
            united(parent.reach, text_reach(context_, *child.piece.box, child.piece.glyphs));
      } else if (!child.line_edge && !is_placeholder(child)) {
        parent.reach = united(parent.reach, child.reach.lowered(child.drop));
      }
    }
  }

  Context& context_;
  double container_width_;
  /// The line, and then the spans that the pen is in.
  std::vector<Inline> open_;
  std::vector<std::pair<VerticalAlignKeyword, double>> edge_aligned_;
  double pen_ = 0;
  bool continues_run_ = false;
};

// Moves the children of `parent` into `target`, whose corner lies at `origin`. Places are measured
// from the line's top left corner.
void place_inlines(Inline& parent, double baseline, double line_height, Piece& target,
                   Point origin) {
  require_stack_room();
  for (Inline& child : parent.children) {
    double own_baseline = is_placeholder(child) ? 0 : baseline + child.drop;
    if (child.line_edge) {
      own_baseline = child.line_edge == VerticalAlignKeyword::top ? child.reach.above
                                                                  : line_height - child.reach.below;
    }
    const Point corner{child.left, own_baseline - child.baseline};
    place_inlines(child, own_baseline, line_height, child.piece, corner);
    target.children.push_back(
        {corner - origin, child.finished ? child.finished : share(std::move(child.piece))});
  }
}

}  // namespace

double add_line_box(Context& context, Piece& block, std::span<const Slot> line, Point corner) {
  if (std::ranges::none_of(line, makes_line_visible)) {
    for (const Slot& slot : line) {
      if (slot.atom->kind == Atom::Kind::absolute) {
        block.children.push_back({corner, placeholder_for(*slot.atom->box)});
      }
    }
    return 0;
  }
  std::vector<text::BidiLevel> levels;
  for (const Slot& slot : line) {
    levels.push_back(slot.atom->level);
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

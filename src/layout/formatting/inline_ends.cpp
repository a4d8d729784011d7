#include "layout/formatting/inline_ends.hpp"

#include <algorithm>
#include <variant>

#include "layout/formatting/frames.hpp"

namespace panto::layout {
namespace {

// As in Chromium, a fragment on a line without content may be the first, but not the last.
void note_fragment(const CssBox& inline_box, const Box& area, bool has_content,
                   InlineEndsByBox& ends) {
  if (inline_box.contains_absolute()) {
    InlineEnds& own = ends.try_emplace(&inline_box, InlineEnds{area, area}).first->second;
    own.last = has_content ? area : own.last;
  }
}

// A block counts for the inline boxes around it as a line that they fill.
Box line_of_block(const Box& block, const BoxFragment& parent, Point origin) {
  const Box content = inset(parent.border_box(origin), parent.border_padding());
  return parent.box->is_vertical() ? Box{block.left, content.top, block.right, content.bottom}
                                   : Box{content.left, block.top, content.right, block.bottom};
}

}  // namespace

Box InlineEnds::span(const CssBox& box) const {
  const bool from_left = starts_at(box, Side::left);
  const bool from_top = starts_at(box, Side::top);
  const double left = (from_left ? first : last).left;
  const double top = (from_top ? first : last).top;
  return {left, top, std::max(left, (from_left ? last : first).right),
          std::max(top, (from_top ? last : first).bottom)};
}

bool is_anonymous_paragraph(const CssBox& box) {
  return box.is_anonymous && box.role == BoxRole::flow && box.inline_content;
}

void collect_inline_ends(const BoxFragment& parent, Point origin, InlineEndsByBox& ends) {
  require_stack_room(parent.box->position());
  for (const ChildFragment& child : parent.children) {
    const auto* inner = std::get_if<BoxFragmentPtr>(&child.content);
    if (inner == nullptr) {
      continue;
    }
    const BoxFragment& fragment = **inner;
    const CssBox& box = *fragment.box;
    const Box area = fragment.border_box(origin + child.offset);
    if (box.kind == BoxKind::inline_box) {
      const bool has_content = turned_size(fragment.size, box.style().writing_mode()).height > 0;
      note_fragment(box, inset(area, fragment.border), has_content, ends);
    } else if (box.role == BoxRole::flow || box.role == BoxRole::independent) {
      for (const CssBox* outer = box.inline_box; outer != nullptr; outer = outer->inline_box) {
        note_fragment(*outer, line_of_block(area, parent, origin), true, ends);
      }
    }
    if (box.kind == BoxKind::inline_box || is_anonymous_paragraph(box)) {
      collect_inline_ends(fragment, origin + child.offset, ends);
    }
  }
}

}  // namespace panto::layout

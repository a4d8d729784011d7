// Where the parts of one fragment lie, on whole pixels.
#pragma once

#include "layout/box_paint/rounded_box.hpp"
#include "layout/formatting/fragment.hpp"

namespace panto::layout {

/// `origin` is the corner of the fragment's border box.
BoxAreas areas_of(const BoxFragment& fragment, Point origin);

/// Calls `visit(cell, origin)` for each cell of a table, a row group or a row.
template <class Visit>
void for_each_cell(const BoxFragment& part, Point origin, const Visit& visit) {
  for (const ChildFragment& child : part.children) {
    const auto* inner = std::get_if<BoxFragmentPtr>(&child.content);
    if (inner == nullptr) {
      continue;
    }
    const CssBox& box = *(*inner)->box;
    if (box.role == BoxRole::cell) {
      visit(**inner, origin + child.offset);
    } else if (box.kind == BoxKind::row || box.kind == BoxKind::row_group) {
      for_each_cell(**inner, origin + child.offset, visit);
    }
  }
}

/// What a box that clips its overflow cuts its content to (CSS Overflow Level 3, section 3).
RoundedBox overflow_clip_edge(const BoxFragment& fragment, Point origin);

}  // namespace panto::layout

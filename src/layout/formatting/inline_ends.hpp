// The containing block that an inline box forms (CSS Positioned Layout Level 3, section 2.1).
#pragma once

#include <unordered_map>

#include "layout/formatting/fragment.hpp"

namespace panto::layout {

/// The padding boxes of the first and last fragments of an inline box, in the space of the block
/// that its element lies in.
struct InlineEnds {
  Box first;
  Box last;

  /// From the start of the one to the end of the other.
  Box span(const CssBox& box) const;
};

using InlineEndsByBox = std::unordered_map<const CssBox*, InlineEnds>;

/// One of the anonymous blocks among which an inline box is split by the blocks within it.
bool is_anonymous_paragraph(const CssBox& box);

/// Adds those of the inline boxes in `parent` that contain absolutely positioned boxes.
void collect_inline_ends(const BoxFragment& parent, Point origin, InlineEndsByBox& ends);

}  // namespace panto::layout

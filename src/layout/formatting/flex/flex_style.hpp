#pragma once

#include "layout/formatting/alignment.hpp"

namespace panto::layout {

bool is_webkit_box(const CssBox& box);

/// What a flex container's style says. A `-webkit-box` says it with properties of its own, and
/// ignores the others (Compatibility Standard, section 3.3).
struct FlexStyle {
  explicit FlexStyle(const CssBox& container);

  /// What `align-self` comes to.
  style::Alignment alignment_of(const CssBox& item) const;

  bool is_legacy = false;
  bool is_single_line = true;
  AlignmentAxis main;
  AlignmentAxis cross;
  style::Alignment justify_content;
  style::Alignment align_items;
};

}  // namespace panto::layout

// CSS Multi-column Layout Level 1.
#pragma once

#include "layout/formatting/formatting_context.hpp"

namespace panto::layout {

inline bool has_columns(const CssBox& box) {
  return box.kind == BoxKind::block && (box.style().column_count() || box.style().column_width());
}

extern const FormattingContext multicolumn_formatting_context;

}  // namespace panto::layout

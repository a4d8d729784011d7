// What ends a line that breaks at a soft hyphen (CSS Text Level 4, section 6.3).
#pragma once

#include "layout/formatting/inline_items.hpp"

namespace panto::layout {

/// In the style of `word`, the item that it would follow.
InlineItem hyphen_after(const InlineItem& word, const text::ShapingStyle& shaping);

}  // namespace panto::layout

// Ending a line with an ellipsis (CSS Overflow Level 3, section 5.1, and Level 4, section 5).
#pragma once

#include <vector>

#include "layout/formatting/line_box.hpp"

namespace panto::layout {

/// Whether `text-overflow` asks for one on the lines that overflow.
bool elides_overflow(const CssBox& block);

/// Holds the items that it puts on a line, until it is used for the next.
class Ellipsis {
 public:
  explicit Ellipsis(const CssBox& block);

  /// Takes characters and atomic inlines from the side where the block's lines end until the
  /// ellipsis fits after them. The first always stays. Gives how much wider the line has become.
  double end(std::vector<LineItem>& line, double free_space);

 private:
  InlineItem mark_;
  InlineItem last_word_;
};

}  // namespace panto::layout

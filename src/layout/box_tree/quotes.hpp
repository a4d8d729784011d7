#pragma once

#include <cstddef>
#include <string_view>

#include "layout/core/styled_element.hpp"

namespace panto::layout {

/// How deep quotations are nested, in tree order (CSS Generated Content Level 3, section 2.4).
class QuoteDepth {
 public:
  /// Gives the mark to draw, which may be empty.
  std::string_view pass(style::Quote quote, const StyledElement& styled);

 private:
  std::size_t depth_ = 0;
};

}  // namespace panto::layout

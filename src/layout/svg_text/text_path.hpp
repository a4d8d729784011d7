// The `textPath` element (SVG 2, section 11.8).
#pragma once

#include <memory>

#include "layout/core/context.hpp"
#include "layout/svg_text/text_cache.hpp"

namespace panto::layout {

struct TextPath {
  std::shared_ptr<const MeasuredPath> guide;
  /// In user units.
  double start_offset = 0;
  /// `side="right"`.
  bool is_reversed = false;

  double length() const { return guide->measure.length(); }
  /// The point at `distance` from the path's start, on the side that the text is on.
  PathPosition at(double distance) const;
};

/// Null, with a warning, where the element has no path.
std::shared_ptr<const TextPath> read_text_path(Context& context, const StyledElement& text_path);

}  // namespace panto::layout

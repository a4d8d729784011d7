// The markers of list items (CSS Lists Level 3, section 3).
#pragma once

#include <optional>
#include <vector>

#include "layout/box_tree/css_box.hpp"
#include "layout/box_tree/generated_content.hpp"

namespace panto::layout {

struct ListMarker {
  StyledElement styled;
  /// A shape, or else pieces.
  std::optional<Bullet> bullet;
  std::vector<ContentPiece> pieces;
};

/// Nothing for an item without one.
std::optional<ListMarker> marker_for(const StyledElement& item, ContentGenerator& generator,
                                     ImageCache& images);

}  // namespace panto::layout

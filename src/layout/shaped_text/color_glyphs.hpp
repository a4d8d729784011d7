#pragma once

#include <unordered_map>

#include "base/task.hpp"
#include "scene/node.hpp"
#include "text/color_glyph.hpp"

namespace panto::layout {

/// Makes the nodes of each colour glyph once.
class ColorGlyphCache {
 public:
  /// For a parent whose space is in ems. Null where the glyph paints nothing.
  scene::NodePtr node_of(const text::ColorGlyph& glyph, Color text_color, Position where,
                         Task& task);

 private:
  struct Entry {
    Color text_color;
    scene::NodePtr node;
  };

  /// Each in the colour that was asked for last.
  std::unordered_map<const text::ColorGlyph*, Entry> entries_;
};

}  // namespace panto::layout

#pragma once

#include <memory>
#include <unordered_map>

#include "dom/element.hpp"
#include "geometry/path_measure.hpp"
#include "panto/color.hpp"
#include "scene/node.hpp"
#include "text/font.hpp"

namespace panto::layout {

/// A shape that text is set along.
struct MeasuredPath {
  PathMeasure measure;
  /// User units for each unit of the shape's `pathLength`.
  double distance_scale = 1;
};

/// What the texts of one layout share.
struct TextCache {
  struct Guide {
    Size viewport;
    std::shared_ptr<const MeasuredPath> guide;
  };
  struct ColorGlyphNode {
    Color text_color;
    scene::NodePtr node;
  };

  // Each holds the one that was made last.
  std::unordered_map<const dom::Element*, Guide> guides;
  std::unordered_map<const text::ColorGlyph*, ColorGlyphNode> color_glyphs;
};

}  // namespace panto::layout

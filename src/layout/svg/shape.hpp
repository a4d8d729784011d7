// `path` and the basic shapes: their fill, stroke and markers in their `paint-order`.
#pragma once

#include <unordered_map>

#include "layout/coordinates/geometry.hpp"
#include "layout/resources/resources.hpp"

namespace panto::layout {

class ShapeLayout {
 public:
  explicit ShapeLayout(Resources& resources) : resources_(resources) {}

  Content lay_out(const StyledElement& shape);

 private:
  struct ParsedPath {
    /// Holds on to the text, whose address tells whether the path is still the same.
    style::PathData data;
    ShapeGeometry geometry;
  };

  /// Instances that differ in style still share their geometry.
  ShapeGeometry shared_geometry(const StyledElement& shape);

  Resources& resources_;
  std::unordered_map<const dom::Element*, ParsedPath> paths_;
};

}  // namespace panto::layout

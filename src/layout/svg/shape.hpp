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
  struct KnownGeometry {
    /// Keeps the text of a path, and so its address, from serving for another.
    style::PathData data;
    ShapeGeometry geometry;
  };

  /// For a shape that may be drawn many times: instances that differ in style, and paths that take
  /// their data from one declaration, still share their points.
  ShapeGeometry shared_geometry(const StyledElement& shape);

  Resources& resources_;
  /// By the address of a path's text, or of a polygon or polyline.
  std::unordered_map<const void*, KnownGeometry> geometries_;
};

}  // namespace panto::layout

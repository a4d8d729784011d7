// The `textPath` element (SVG 2, section 11.8).
#pragma once

#include <memory>
#include <unordered_map>

#include "geometry/path_measure.hpp"
#include "layout/core/styled_element.hpp"

namespace panto::layout {

/// A shape that text is set along.
struct TextPathShape {
  PathMeasure measure;
  /// User units for each unit of the shape's `pathLength`.
  double distance_scale = 1;
};

struct TextPath {
  std::shared_ptr<const TextPathShape> path;
  /// In user units.
  double start_offset = 0;
  /// `side="right"`.
  bool is_reversed = false;

  double length() const { return path->measure.length(); }
  /// The point at `distance` from the path's start, on the side that the text is on.
  PathPosition at(double distance) const;
};

/// Measures each referenced shape once, for as long as the viewport stays the same.
class TextPathCache {
 public:
  /// Null, with a warning, where the element has no path.
  std::shared_ptr<const TextPath> read(const StyledElement& text_path);

 private:
  struct Entry {
    Size viewport;
    std::shared_ptr<const TextPathShape> path;
  };

  std::shared_ptr<const TextPathShape> referenced_by(const StyledElement& text_path);

  std::unordered_map<const dom::Element*, Entry> entries_;
};

}  // namespace panto::layout

#pragma once

#include <optional>

#include "dom/element.hpp"
#include "panto/geometry.hpp"

namespace panto::layout {

/// One way of looking at a document.
struct View {
  /// In seconds; without one, animation is ignored.
  std::optional<double> time;
  /// A browser's window, in CSS pixels: the root's percentages refer to it, and a root of a fixed
  /// size lies at its top left. The default is the natural size.
  std::optional<Size> viewport;
  /// Without a viewport, a root with a `viewBox` is laid out at the largest size of its own shape
  /// within these, as in an `img`. Media queries and non-scaling strokes go by that size.
  std::optional<double> fit_width;
  std::optional<double> fit_height;
  /// Draws this element alone, without its ancestors' transforms and effects. The scene is then
  /// the size of what it paints.
  const dom::Element* only = nullptr;
  /// Whether the scene gets what only vector formats need: see scene/annotation.hpp.
  bool annotates = false;

  bool operator==(const View&) const = default;
};

}  // namespace panto::layout

// From a styled document to a scene.
#pragma once

#include <optional>

#include "base/task.hpp"
#include "layout/model.hpp"
#include "scene/node.hpp"

namespace panto::layout {

/// One way of looking at a document.
struct View {
  /// In seconds; without one, animation is ignored.
  std::optional<double> time;
  /// In CSS pixels. The default is the natural size.
  std::optional<Size> viewport;
  /// Draws this element alone, without its ancestors' transforms and effects. The scene is then
  /// the size of what it paints.
  const dom::Element* only = nullptr;
};

/// rsvg-convert's rules: `width` and `height`; what they leave open from the `viewBox`; else the
/// size of what is painted. It may have no area.
Size natural_size(const Model& model, std::optional<double> time, Task& task);

scene::Scene lay_out(const Model& model, const View& view, Task& task);

}  // namespace panto::layout

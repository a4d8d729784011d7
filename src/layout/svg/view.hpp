// Where a view of a document is laid out: the viewport, the root's box in it, and any cropping.
#pragma once

#include "layout/core/context.hpp"
#include "layout/layout.hpp"

namespace panto::layout {

struct Stage {
  Size viewport;
  Size root_size;
  /// Whether the scene is cut down to what it paints, for want of a size of its own.
  bool crops = false;
};

Stage set_stage(const MainDocument& model, const View& view, Task& task);

/// What a view shows.
struct Shot {
  scene::NodePtr node;
  /// The part of the node's parent space that becomes the scene.
  Box frame;
};

Shot shoot(Context& context, const dom::Element& root, const Stage& stage, const View& view);

}  // namespace panto::layout

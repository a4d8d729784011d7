// One occurrence of a node. The scene shares nodes, so only the way down to one tells where it is.
#pragma once

#include <cstddef>

#include "geometry/box.hpp"
#include "scene/node.hpp"

namespace panto::paint {

/// What holds for everything that is painted on one grid.
struct PaintContext {
  /// For non-scaling strokes.
  Matrix device_from_host;
  /// How many filters' BackgroundImage is being painted, one for the sake of the other.
  int backdrop_depth = 0;
  /// How many filters are waiting for what is being painted.
  int filter_depth = 0;
  /// How many projections are waiting for what is being painted.
  int projection_depth = 0;
};

struct NodeInstance {
  const scene::Node& node;
  Matrix device_from_node;
  const PaintContext& context;
  /// Null for the top of a scene, a mask, a pattern or a filter's source.
  const NodeInstance* parent = nullptr;
  /// Among the parent's children.
  std::size_t index = 0;

  static NodeInstance top(const scene::Node& node, const Matrix& device_from_parent,
                          const PaintContext& context) {
    return {node, device_from_parent * node.parent_from_node, context};
  }
  NodeInstance child(const scene::Node& child_node, std::size_t child_index) const {
    return {child_node, device_from_node * child_node.parent_from_node, context, this, child_index};
  }
};

/// For a group. With its baseline, if it has one, on the edge of a pixel, as browsers draw text.
NodeInstance with_snapped_baseline(NodeInstance instance);

/// On the device, given the matrix from the extent's own space.
Box device_box(const scene::Extent& extent, const Matrix& device_from_extent,
               const PaintContext& context);
/// Every pixel that painting something of that extent may change.
PixelBox pixels_reached(const scene::Extent& extent, const Matrix& device_from_extent,
                        const PaintContext& context);

/// Whether a node that has effects must be painted apart and then merged.
bool needs_layer(const scene::Node& node);

}  // namespace panto::paint

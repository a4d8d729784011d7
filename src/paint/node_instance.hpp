// One occurrence of a node. The scene shares nodes, so only the way down to one tells where it is.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "geometry/box.hpp"
#include "scene/node.hpp"

namespace panto::paint {

/// How much of the work on a long path is kept for other nodes. It can move an edge by a
/// fifteenth of a pixel, so it must not depend on what has been painted before.
enum class Reuse : std::uint8_t { nothing, index, coverage };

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
  /// Nothing but within a mask.
  Reuse reuse = Reuse::nothing;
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
/// A quick test that spares most of a large group the exact one.
inline bool misses_rows(const scene::Extent& extent, const Matrix& device_from_extent,
                        const PixelBox& area) {
  const Box& box = extent.box;
  const auto [left, right] =
      std::minmax({device_from_extent.b * box.left, device_from_extent.b * box.right});
  const auto [top, bottom] =
      std::minmax({device_from_extent.d * box.top, device_from_extent.d * box.bottom});
  return extent.host_outset == 0 && (left + top + device_from_extent.f > area.bottom + 1 ||
                                     right + bottom + device_from_extent.f < area.top - 1);
}

/// Every pixel that painting something of that extent may change.
PixelBox pixels_reached(const scene::Extent& extent, const Matrix& device_from_extent,
                        const PaintContext& context);

/// Calls `visit(child, pixels)` for each of a group's first `count` children that may change some
/// pixels of `area`, unless `is_dealt_with(node)` says that there is no need.
template <class Visit, class Shortcut>
void for_each_child_within(const NodeInstance& instance, std::size_t count, const PixelBox& area,
                           const Visit& visit, const Shortcut& is_dealt_with) {
  const auto& children = std::get<scene::Group>(instance.node.content).children;
  for (std::size_t index = 0; index < count; ++index) {
    // Each band reads every child's extent, and waiting for memory would be most of that.
    constexpr std::size_t lookahead = 12;
    __builtin_prefetch(&children[std::min(index + lookahead, count - 1)]->extent);
    const scene::Node& child = *children[index];
    if (misses_rows(child.extent, instance.device_from_node, area) || is_dealt_with(child)) {
      continue;
    }
    const PixelBox pixels = intersected(
        pixels_reached(child.extent, instance.device_from_node, instance.context), area);
    if (!pixels.is_empty()) {
      visit(instance.child(child, index), pixels);
    }
  }
}

template <class Visit>
void for_each_child_within(const NodeInstance& instance, std::size_t count, const PixelBox& area,
                           const Visit& visit) {
  for_each_child_within(instance, count, area, visit, [](const scene::Node&) { return false; });
}

/// For the node's clips and masks. Without a transform of its own, it sees them just where its
/// siblings do.
inline Reuse reuse_for(const scene::Node& node) {
  return node.parent_from_node == Matrix{} ? Reuse::coverage : Reuse::index;
}

/// For the content of the node's masks.
inline PaintContext context_in_masks(const NodeInstance& instance) {
  PaintContext context = instance.context;
  context.reuse = reuse_for(instance.node);
  return context;
}

/// Whether a node that has effects must be painted apart and then merged.
bool needs_layer(const scene::Node& node);

}  // namespace panto::paint

// Making scene nodes with the right extents.
#pragma once

#include <optional>
#include <vector>

#include "scene/node.hpp"

namespace panto::layout {

using Nodes = std::vector<scene::NodePtr>;

// A new node has no matrix and no effects.

scene::Node make_node(scene::Shape shape);
/// Quicker, for a caller that has the path's `fill_bounds` or any box around them.
scene::Node make_node(scene::Shape shape, const Box& path_box);
scene::Node make_node(scene::Image image);
scene::Node make_projection(scene::NodePtr content, scene::Projection::View view);

/// Leaves out null children, and gives nothing if none remain.
std::optional<scene::Node> make_group(Nodes children);

/// Applies effects in the node's parent space, and then a matrix. Null where nothing can show, as
/// under a singular matrix. Filters may paint even without a node.
scene::NodePtr place(std::optional<scene::Node> node, const Matrix& matrix = {},
                     scene::Effects effects = {});
/// The same for a node that may be shared.
scene::NodePtr place(scene::NodePtr node, const Matrix& matrix, scene::Effects effects = {});

/// Like `place`, and isolated. That costs a layer, so it is left out where nothing within blends.
scene::NodePtr stacking_context(std::optional<scene::Node> node, const Matrix& matrix = {},
                                scene::Effects effects = {});

/// In standard deviations. Beyond it, a blur falls under one level.
inline constexpr double blur_reach = 3;

/// For the shadow of something with this extent. No effect where `deviation` is 0.
scene::Effects shadow_blur(const scene::Extent& extent, double deviation);

scene::NodePtr filled_box(const Box& box, scene::Paint paint);

scene::Clip clip_to(Path path, FillRule rule = FillRule::nonzero);
scene::Clip clip_to(const Box& box);

/// Tight around what a node paints, unlike its extent, but dearer.
Box painted_bounds(const scene::Node& node, const Matrix& host_from_parent = {});

}  // namespace panto::layout

#include "paint/node_instance.hpp"

#include <cmath>
#include <optional>
#include <variant>

#include "geometry/matrix.hpp"

namespace panto::paint {
namespace {

/// Whether the node's content leaves no pixel painted twice, so that opacity and masks can go
/// straight into its paint.
bool paints_once(const scene::Node& node) {
  const scene::Node* inner = &node;
  while (const auto* group = std::get_if<scene::Group>(&inner->content)) {
    if (group->children.size() != 1) {
      return group->children.empty();
    }
    inner = group->children.front().get();
    if (inner->effects && inner->effects->blend != BlendMode::normal) {
      return false;
    }
    if (inner->effects && !inner->effects->filters.empty()) {
      return true;
    }
  }
  const auto* shape = std::get_if<scene::Shape>(&inner->content);
  return shape == nullptr || !shape->fill || !shape->stroke;
}

}  // namespace

NodeInstance with_snapped_baseline(NodeInstance instance) {
  const std::optional<double>& baseline = std::get<scene::Group>(instance.node.content).baseline;
  Matrix& matrix = instance.device_from_node;
  if (baseline && matrix.b == 0 && instance.context.projection_depth == 0) {
    const double y = matrix.d * *baseline + matrix.f;
    const double step = std::floor(y + 0.5) - y;
    matrix.f += std::abs(step) <= scene::most_baseline_step * std::abs(matrix.d) ? step : 0;
  }
  return instance;
}

Box device_box(const scene::Extent& extent, const Matrix& device_from_extent,
               const PaintContext& context) {
  const Box box = device_from_extent * extent.box;
  if (extent.host_outset == 0) {
    return box;
  }
  const double outset = extent.host_outset * largest_scale(context.device_from_host);
  return inflated(box, outset, outset);
}

PixelBox pixels_reached(const scene::Extent& extent, const Matrix& device_from_extent,
                        const PaintContext& context) {
  // Widened hairlines and shifted stamps stray this far.
  constexpr double stray = 0.25;
  return pixels_touching(inflated(device_box(extent, device_from_extent, context), stray, stray));
}

bool needs_layer(const scene::Node& node) {
  const scene::Effects& effects = *node.effects;
  if (!effects.filters.empty() || effects.blend != BlendMode::normal) {
    return true;
  }
  if (effects.opacity < 1 || !effects.masks.empty()) {
    return !paints_once(node);
  }
  return effects.isolate && has_blending(node);
}

}  // namespace panto::paint

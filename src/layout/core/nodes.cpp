#include "layout/core/nodes.hpp"

#include <algorithm>
#include <utility>

#include "base/nesting.hpp"
#include "base/overloaded.hpp"
#include "geometry/bounds.hpp"
#include "geometry/matrix.hpp"
#include "geometry/shapes.hpp"
#include "scene/filter.hpp"

namespace panto::layout {
namespace {

bool has_effect(const scene::Effects& effects) {
  return !effects.filters.empty() || !effects.clips.empty() || !effects.masks.empty() ||
         effects.opacity < 1 || effects.blend != BlendMode::normal || effects.isolate ||
         effects.starts_background;
}

/// The box outside which the clips and masks let nothing through, if there are any.
std::optional<Box> visible_region(const scene::Effects& effects) {
  std::optional<Box> window;
  if (!effects.masks.empty()) {
    window = Box{};
    for (const scene::Mask& mask : effects.masks) {
      window = united(*window, mask.content ? mask.region : Box{});
    }
  }
  for (const scene::Clip& clip : effects.clips) {
    window = window ? intersected(*window, clip.bounds()) : clip.bounds();
  }
  return window;
}

scene::Extent extent_after(const scene::Effects& effects, scene::Extent extent) {
  if (!effects.filters.empty()) {
    extent = {.box = effects.filters.back()->region};
  }
  if (const std::optional<Box> window = visible_region(effects)) {
    // How far a non-scaling stroke reaches in this space is not known, so the window bounds it.
    return {.box = extent.host_outset > 0 ? *window : intersected(extent.box, *window)};
  }
  return extent;
}

scene::Node node_around(scene::Extent extent, decltype(scene::Node::content) content) {
  return {.content_extent = extent, .extent = extent, .content = std::move(content)};
}

Box shape_bounds(const scene::Shape& shape, const Matrix& host_from_node) {
  const Box filled = fill_bounds(*shape.path, host_from_node);
  if (!shape.stroke) {
    return filled;
  }
  const Pen& pen = shape.stroke->pen;
  return united(filled, shape.stroke->non_scaling
                            ? stroke_bounds(host_from_node * *shape.path, pen)
                            : stroke_bounds(*shape.path, pen, host_from_node));
}

Box content_bounds(const scene::Node& node, const Matrix& host_from_node) {
  return std::visit(
      Overloaded{
          [&](const scene::Shape& shape) { return shape_bounds(shape, host_from_node); },
          [&](const scene::Image&) { return host_from_node * node.content_extent.box; },
          [&](const scene::Projection& projection) {
            return (host_from_node * projection.view->outline).bounds();
          },
          [&](const scene::Group& group) {
            Box box;
            for (const scene::NodePtr& child : group.children) {
              box = united(box, painted_bounds(*child, host_from_node));
            }
            return box;
          },
      },
      node.content);
}

}  // namespace

scene::Node make_node(scene::Shape shape) {
  const Box path_box = control_bounds(*shape.path);
  return make_node(std::move(shape), path_box);
}

scene::Node make_node(scene::Shape shape, const Box& path_box) {
  scene::Extent extent{.box = path_box};
  if (shape.stroke && shape.stroke->non_scaling) {
    extent.host_outset = stroke_reach(shape.stroke->pen);
  } else if (shape.stroke) {
    extent.box = loose_stroke_bounds(path_box, shape.stroke->pen);
  }
  return node_around(extent, std::move(shape));
}

scene::Node make_node(scene::Image image) {
  const Box box = Box::from_size(0, 0, image.bitmap->width(), image.bitmap->height());
  return node_around({.box = box}, std::move(image));
}

scene::Node make_projection(scene::NodePtr content, scene::Projection::View view) {
  const scene::Extent extent{view.outline.bounds()};
  return node_around(
      extent, scene::Projection{std::move(content),
                                std::make_shared<const scene::Projection::View>(std::move(view))});
}

std::optional<scene::Node> make_group(Nodes children) {
  std::erase(children, nullptr);
  if (children.empty()) {
    return std::nullopt;
  }
  scene::Group group{std::move(children)};
  scene::Extent extent;
  for (const scene::NodePtr& child : group.children) {
    extent.box = united(extent.box, child->extent.box);
    extent.host_outset = std::max(extent.host_outset, child->extent.host_outset);
    group.has_blending = group.has_blending || blends_with_backdrop(*child);
    group.awaits_backdrop = group.awaits_backdrop || awaits_backdrop(*child);
  }
  return node_around(extent, std::move(group));
}

scene::NodePtr place(std::optional<scene::Node> node, const Matrix& matrix,
                     scene::Effects effects) {
  if ((!node && effects.filters.empty()) || effects.opacity <= 0 || !is_invertible(matrix)) {
    return nullptr;
  }
  if (!node) {
    node = node_around({}, scene::Group{});
  } else if (node->effects || node->parent_from_node != Matrix{}) {
    node = make_group({std::make_shared<const scene::Node>(std::move(*node))});
  }

  const scene::Extent extent = extent_after(effects, node->content_extent);
  node->parent_from_node = matrix;
  node->extent = {matrix * extent.box, extent.host_outset};
  if (node->extent.box.is_empty()) {
    return nullptr;
  }
  if (has_effect(effects)) {
    node->effects = std::make_shared<const scene::Effects>(std::move(effects));
  }
  return std::make_shared<const scene::Node>(std::move(*node));
}

scene::NodePtr place(scene::NodePtr node, const Matrix& matrix, scene::Effects effects) {
  if (matrix == Matrix{} && !has_effect(effects)) {
    return node;
  }
  return place(make_group({std::move(node)}), matrix, std::move(effects));
}

scene::NodePtr stacking_context(std::optional<scene::Node> node, const Matrix& matrix,
                                scene::Effects effects) {
  effects.isolate = effects.isolate || (node && blends_with_backdrop(*node));
  return place(std::move(node), matrix, std::move(effects));
}

scene::Effects shadow_blur(const scene::Extent& extent, double deviation) {
  if (deviation <= 0) {
    return {};
  }
  const double reach = blur_reach * deviation + extent.host_outset;
  const Box region = inflated(extent.box, reach, reach);
  const scene::FilterPrimitive blur{scene::fe::GaussianBlur{{deviation, deviation}},
                                    {scene::StandardInput::source_graphic},
                                    region,
                                    ColorInterpolation::srgb};
  return {.filters = {std::make_shared<const scene::Filter>(scene::Filter{region, {blur}})}};
}

scene::NodePtr filled_box(const Box& box, scene::Paint paint) {
  if (!box.has_area()) {
    return nullptr;
  }
  return place(make_node(scene::Shape{.path = std::make_shared<const Path>(rectangle_path(box)),
                                      .fill = scene::Fill{std::move(paint)}}));
}

scene::Clip clip_to(Path path, FillRule rule) {
  return scene::Clip({{.path = std::make_shared<const Path>(std::move(path)), .rule = rule}});
}

scene::Clip clip_to(const Box& box) {
  return box.has_area() ? clip_to(rectangle_path(box)) : scene::Clip{};
}

Box painted_bounds(const scene::Node& node, const Matrix& host_from_parent) {
  require_stack_room();
  const Matrix host_from_node = host_from_parent * node.parent_from_node;
  if (!node.effects) {
    return content_bounds(node, host_from_node);
  }
  const Box box = node.effects->filters.empty()
                      ? content_bounds(node, host_from_node)
                      : host_from_node * node.effects->filters.back()->region;
  const std::optional<Box> window = visible_region(*node.effects);
  return window ? intersected(box, host_from_node * *window) : box;
}

}  // namespace panto::layout

#include "paint/page_estimate.hpp"

#include <memory>
#include <variant>

#include "base/nesting.hpp"
#include "geometry/matrix.hpp"
#include "paint/estimate.hpp"
#include "paint/vector_painter.hpp"

namespace panto::paint {
namespace {

/// Follows the VectorPainter down to where it would turn to pixels.
class PageWalk {
 public:
  PageWalk(Estimate& estimate, const VectorSurface& surface, const Task& task)
      : estimate_(estimate), surface_(surface), task_(task) {}

  void add_top(const scene::Node& node, const Matrix& device_from_parent,
               const PaintContext& context, const PixelBox& within) {
    const PixelBox area =
        intersected(pixels_reached(node.extent, device_from_parent, context), within);
    if (!area.is_empty()) {
      add_node(NodeInstance::top(node, device_from_parent, context), area);
    }
  }

 private:
  void add_node(const NodeInstance& instance, const PixelBox& area) {
    require_stack_room();
    task_.checkpoint();
    const scene::Node& node = instance.node;
    if (!is_invertible(instance.device_from_node)) {
      return;
    }
    if (node.effects) {
      add_masks(instance, area);
    }
    const bool is_apart = instance.parent == nullptr || (node.effects && needs_layer(node));
    if (node.effects && !node.effects->filters.empty()) {
      estimate_.add_filter_run(instance, image_of(instance, area).area);
    } else if (std::holds_alternative<scene::Projection>(node.content) ||
               (is_apart && blends_beyond(surface_, node))) {
      estimate_.add_content(instance, image_of(instance, area));
    } else if (const auto* group = std::get_if<scene::Group>(&node.content)) {
      for_each_child_within(
          instance, group->children.size(), area,
          [&](const NodeInstance& child, const PixelBox& part) { add_node(child, part); });
    } else if (const auto* shape = std::get_if<scene::Shape>(&node.content)) {
      if (shape->fill) {
        add_paint(shape->fill->paint.source, instance, area);
      }
      if (shape->stroke) {
        add_paint(shape->stroke->paint.source, instance, area);
      }
    }
  }

  void add_masks(const NodeInstance& instance, const PixelBox& area) {
    const std::vector<scene::Mask>& masks = instance.node.effects->masks;
    if (is_plain_mask(surface_, masks)) {
      add_top(*masks.front().content, instance.device_from_node, instance.context, area);
    } else if (!masks.empty()) {
      estimate_.add_masks(instance, image_of(instance, area));
    }
  }

  /// A pattern may become an image or hold some, so it counts as if it were painted.
  void add_paint(const scene::PaintSource& source, const NodeInstance& instance,
                 const PixelBox& area) {
    const auto pixels = static_cast<double>(area.area());
    if (std::holds_alternative<std::shared_ptr<const scene::Pattern>>(source)) {
      estimate_.add_paint(source, instance, 0, Estimate::Region::of(area, instance.context));
    } else if (const auto* gradient = std::get_if<std::shared_ptr<const scene::Gradient>>(&source);
               gradient != nullptr &&
               !surface_.can_paint({gradient->get(), instance.device_from_node, to_box(area)})) {
      estimate_.add_paint(source, instance, pixels, image_of(instance, area));
    }
  }

  /// Adds the cost of writing one.
  Estimate::Region image_of(const NodeInstance& instance, const PixelBox& area) {
    estimate_.add_steps(static_cast<double>(area.area()) * cost::compressed_pixel);
    return Estimate::Region::of(area, instance.context);
  }

  Estimate& estimate_;
  const VectorSurface& surface_;
  const Task& task_;
};

bool is_translucent(const scene::Paint& paint) {
  const auto* color = std::get_if<Color>(&paint.source);
  const float opacity = paint.opacity * (color != nullptr ? color->alpha : 1);
  return opacity > 0 && opacity < 1;
}

bool is_translucent(const scene::Node& node) {
  const auto* shape = std::get_if<scene::Shape>(&node.content);
  return (node.effects && (node.effects->opacity < 1 || !node.effects->masks.empty() ||
                           node.effects->blend != BlendMode::normal)) ||
         (shape != nullptr && ((shape->fill && is_translucent(shape->fill->paint)) ||
                               (shape->stroke && is_translucent(shape->stroke->paint))));
}

/// `area` is where the node shows.
void add_translucent_parts(const NodeInstance& instance, const PixelBox& area, const Task& task,
                           PixelBox& bounds) {
  const auto* group = std::get_if<scene::Group>(&instance.node.content);
  if (is_translucent(instance.node)) {
    bounds = united(bounds, area);
  } else if (group != nullptr && !contains(bounds, area)) {
    require_stack_room();
    task.checkpoint();
    for_each_child_within(instance, group->children.size(), area,
                          [&](const NodeInstance& child, const PixelBox& part) {
                            add_translucent_parts(child, part, task, bounds);
                          });
  }
}

}  // namespace

void charge_page(const scene::Node& root, const Matrix& device_from_parent,
                 const PaintContext& context, const PixelBox& area, const VectorSurface& surface,
                 Job& job) {
  Estimate estimate(job, area, paint_allowance(area));
  PageWalk(estimate, surface, job.task()).add_top(root, device_from_parent, context, area);
  estimate.charge();
}

void require_affordable_flattening(const scene::Scene& scene, const OutputView& view,
                                   const PixelBox& page, Task& task) {
  const PaintContext context{view.output_from_host};
  if (!scene.root || !is_invertible(view.output_from_host)) {
    return;
  }
  PixelBox bounds;
  add_translucent_parts(
      NodeInstance::top(*scene.root, view.output_from_host, context),
      intersected(pixels_reached(scene.root->extent, view.output_from_host, context), page), task,
      bounds);
  if (!bounds.is_empty()) {
    Job job(task);
    Estimate(job, page, paint_allowance(page))
        .add_top(*scene.root, view.output_from_host, context,
                 {bounds, Pieces::of(page, context), true});
  }
}

}  // namespace panto::paint

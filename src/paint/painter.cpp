#include "paint/painter.hpp"

#include <algorithm>
#include <memory>
#include <optional>
#include <utility>
#include <variant>
#include <vector>

#include "base/nesting.hpp"
#include "base/overloaded.hpp"
#include "geometry/bounds.hpp"
#include "geometry/matrix.hpp"
#include "geometry/shapes.hpp"
#include "paint/clipping.hpp"
#include "paint/damage.hpp"
#include "paint/filter_subject.hpp"
#include "paint/filtering.hpp"
#include "paint/flat.hpp"
#include "paint/gradient.hpp"
#include "paint/mask.hpp"
#include "paint/outliner.hpp"
#include "paint/pattern.hpp"
#include "paint/projection.hpp"
#include "paint/retracing.hpp"
#include "paint/sampling.hpp"
#include "paint/subpaths.hpp"

namespace panto::paint {
namespace {

bool is_opaque_color(const scene::Paint& paint) {
  const auto* color = std::get_if<Color>(&paint.source);
  return color != nullptr && color->alpha * paint.opacity >= 1;
}

}  // namespace

Painter::Painter(Job& job)
    : job_(job), task_(job.task()), rasterizer_(task_), stamper_(job.stamps()) {}

void Painter::draw_top(const scene::Node& node, const Matrix& device_from_parent,
                       const PaintContext& context, const Target& target) {
  const PixelBox area =
      intersected(pixels_reached(node.extent, device_from_parent, context), target.stencil.box());
  if (!area.is_empty()) {
    draw_node(NodeInstance::top(node, device_from_parent, context), area, target);
  }
}

void Painter::draw_content(const NodeInstance& instance, const Target& target) {
  require_stack_room();
  task_.checkpoint();
  if (!is_invertible(instance.device_from_node)) {
    return;
  }
  std::visit(Overloaded{[&](const scene::Group& group) {
                          draw_children(with_snapped_baseline(instance), group.children.size(),
                                        target);
                        },
                        [&](const scene::Shape& shape) { draw_shape(shape, instance, target); },
                        [&](const scene::Image& image) { draw_image(image, instance, target); },
                        [&](const scene::Projection& projection) {
                          draw_projection(projection, instance, target);
                        }},
             instance.node.content);
}

void Painter::draw_children(const NodeInstance& instance, std::size_t count, const Target& target) {
  for_each_child_within(
      instance, count, target.stencil.box(),
      [&](const NodeInstance& child, const PixelBox& area) { draw_node(child, area, target); });
}

bool Painter::is_undamaged(const PixelBox& area) const {
  return repair_ != nullptr && intersected(with_stray_miters(area), repair_->damage).is_empty();
}

void Painter::draw_node(const NodeInstance& instance, const PixelBox& area, const Target& target) {
  node_area_ = area;
  if (!instance.node.effects) {
    draw_content(instance, target);
  } else if (instance.node.effects->opacity > 0 && is_invertible(instance.device_from_node)) {
    Target narrowed = target;
    narrowed.stencil.intersect(area);
    draw_with_effects(instance, std::move(narrowed));
  }
}

void Painter::draw_with_effects(const NodeInstance& instance, Target target) {
  require_stack_room();
  const scene::Effects& effects = *instance.node.effects;
  const Box content = content_to_clip(instance, target.stencil.box());
  Clipper(content, reuse_for(instance.node), rasterizer_, job_)
      .clip_to(effects.clips, instance.device_from_node, target.stencil);
  apply_masks(instance, target.stencil);
  target.opacity *= effects.opacity;
  node_area_ = target.stencil.box();
  // Other content is walked even where it is undamaged, for the stamper's sake.
  if (node_area_.is_empty() || (!effects.filters.empty() && is_undamaged(node_area_))) {
    return;
  }
  if (needs_layer(instance.node)) {
    merge(draw_apart(instance, target.stencil.box()), effects.blend, target);
  } else {
    draw_content(instance, target);
  }
}

Plane<Pixel> Painter::draw_apart(const NodeInstance& instance, const PixelBox& area) {
  if (!instance.node.effects->filters.empty()) {
    if (reads_background(*instance.node.effects)) {
      job_.note_overreach();
    }
    const Plane<Pixel>* shared = job_.filters().find(instance, area);
    return shared != nullptr ? shared->cropped(area)
                             : apply_filters(FilterSubject(instance, job_), area);
  }
  auto layer = Plane<Pixel>::transparent(area, task_);
  draw_content(instance, {canvas_of(layer)});
  return layer;
}

void Painter::merge(const Plane<Pixel>& layer, BlendMode mode, const Target& target) {
  if (layer.is_empty()) {
    return;
  }
  const Coverage coverage = target.stencil.coverage().cropped(layer.box());
  if (mode == BlendMode::normal) {
    draw_layer(layer, target.opacity, coverage, target.canvas);
  } else if (coverage.is_solid() && target.opacity == 1) {
    blend_layer(layer, mode, target.canvas);
  } else {
    const auto faded = Plane<Pixel>::transparent(layer.box(), task_);
    draw_layer(layer, target.opacity, coverage, canvas_of(faded));
    blend_layer(faded, mode, target.canvas);
  }
}

Plane<Alpha> Painter::mask_alphas(const scene::Mask& mask, const NodeInstance& instance,
                                  const PixelBox& area) {
  if (!mask.content || !mask.region.has_area()) {
    return Plane<Alpha>::transparent(area, task_);
  }
  const auto layer = Plane<Pixel>::transparent(area, task_);
  Target target{canvas_of(layer)};
  const Path region = rectangle_path(mask.region);
  const PaintContext context = context_in_masks(instance);
  const Box content = device_box(mask.content->extent, instance.device_from_node, context);
  Clipper(content, Reuse::nothing, rasterizer_, job_)
      .clip_to({region, instance.device_from_node}, target.stencil);
  draw_top(*mask.content, instance.device_from_node, context, target);
  return mask_values(layer, mask, task_);
}

void Painter::apply_masks(const NodeInstance& instance, Stencil& stencil) {
  const std::vector<scene::Mask>& masks = instance.node.effects->masks;
  if (masks.empty() || stencil.box().is_empty()) {
    return;
  }
  const Plane<Alpha> alphas = mask_alphas(masks.back(), instance, stencil.box());
  for (auto mask = masks.rbegin() + 1; mask != masks.rend(); ++mask) {
    combine(coverage_of(mask_alphas(*mask, instance, stencil.box())), mask->composite, alphas);
  }
  stencil.intersect(coverage_of(alphas), {}, task_);
}

void Painter::draw_shape(const scene::Shape& shape, const NodeInstance& instance,
                         const Target& target) {
  const std::shared_ptr<const Path> plain =
      job_.without_fine_detail(*shape.path, instance.device_from_node);
  const std::shared_ptr<const Path>& path = plain ? plain : shape.path;
  if (shape.stroke && shape.stroke_first) {
    draw_stroke(shape, path, instance, target);
  }
  if (shape.fill) {
    draw_fill({path, instance.device_from_node, shape.fill->rule, shape.antialias},
              shape.fill->paint, instance, target);
  }
  if (shape.stroke && !shape.stroke_first) {
    draw_stroke(shape, path, instance, target);
  }
}

void Painter::draw_fill(const SharedFill& fill, const scene::Paint& paint,
                        const NodeInstance& instance, const Target& target) {
  if (!is_reused(*fill.path, instance.context)) {
    draw_styled_path(fill.with_path(*fill.path), paint.source, paint.opacity, instance, target);
  } else if (!is_undamaged(node_area_)) {
    const PixelBox area = intersected(
        pixels_reached(instance.node.content_extent, fill.device_from_path, instance.context),
        target.stencil.box());
    std::vector<Alpha> storage;
    draw_covered(job_.paths().cover(fill, area, instance.context.reuse, rasterizer_, storage),
                 paint.source, paint.opacity * target.opacity, instance, target);
  }
}

void Painter::draw_stroke(const scene::Shape& shape, const std::shared_ptr<const Path>& plain_path,
                          const NodeInstance& instance, const Target& target) {
  const VisibleStroke visible(shape, instance);
  const Matrix& device_from_pen = visible.device_from_pen();
  const Pen& pen = visible.pen();
  const scene::Paint& paint = shape.stroke->paint;
  const double reach = stroke_reach(pen) * largest_scale(device_from_pen);
  if (pen.width != shape.stroke->pen.width && reach > farthest_stray_miter) {
    job_.note_overreach();
  }
  const auto draw = [&](const Path& path) {
    draw_styled_path({path, device_from_pen, FillRule::nonzero, &pen, shape.antialias},
                     paint.source, paint.opacity * visible.fade(), instance, target);
  };

  // A wide pen or a dash pattern would magnify the detail that the plain path lacks.
  const bool takes_plain = visible.is_hairline() && pen.dashes.empty() && visible.is_in_own_space();
  const Path& whole = takes_plain ? *plain_path : visible.path();
  // Browsers draw a hairline's segments one by one, so a line that is traced twice is darker.
  const bool adds_up = visible.is_hairline() && is_opaque_color(paint) && target.opacity == 1;
  std::optional<Path> made;
  if (pen.dashes.empty() && visible.is_in_own_space() && is_reused(whole, instance.context)) {
    made = job_.paths().part_near(takes_plain ? plain_path : shape.path, device_from_pen,
                                  target.stencil.box(), reach);
  }
  if (pen.dashes.empty() && adds_up) {
    if (std::optional<Path> cut = cut_where_retraced(made ? *made : whole)) {
      made = std::move(cut);
    }
  }
  const Path& path = made ? *made : whole;
  if (adds_up && std::ranges::count(path.verbs(), Verb::move) > 1) {
    for_each_subpath(path, device_from_pen,
                     inflated(to_box(target.stencil.box()), reach + 1, reach + 1),
                     [&](const Path& subpath) {
                       task_.checkpoint();
                       draw(subpath);
                     });
  } else {
    draw(path);
  }
}

void Painter::draw_styled_path(const StyledPath& styled, const scene::PaintSource& source,
                               float opacity, const NodeInstance& instance, const Target& target) {
  opacity *= target.opacity;
  const auto* color = std::get_if<Color>(&source);
  if (to_level(opacity * (color != nullptr ? color->alpha : 1)) == 0) {
    return;
  }
  if (is_undamaged(node_area_)) {
    repair_->stamps.add(node_area_, stamper_.pass_over(styled));
    return;
  }
  const PixelBox& area = target.stencil.box();
  const std::optional<Coverage> stamp = stamper_.find(styled, rasterizer_);
  if (repair_ != nullptr) {
    repair_->stamps.add(node_area_, stamp.has_value());
  }
  draw_covered(stamp ? stamp->cropped(area) : rasterizer_.cover(styled, area), source, opacity,
               instance, target);
}

void Painter::draw_covered(const Coverage& coverage, const scene::PaintSource& source,
                           float opacity, const NodeInstance& instance, const Target& target) {
  target.stencil.pass(coverage, task_, [&](const Coverage& part) {
    draw_paint(source, opacity, instance, part, target.canvas);
  });
}

void Painter::draw_paint(const scene::PaintSource& source, float opacity,
                         const NodeInstance& instance, const Coverage& coverage,
                         const Canvas& canvas) {
  std::visit(
      Overloaded{
          [&](const Color& color) { draw_color(to_pixel(color, opacity), coverage, canvas); },
          [&](const std::shared_ptr<const scene::Gradient>& gradient) {
            draw_gradient(*gradient, instance.device_from_node, opacity, coverage, canvas);
          },
          [&](const std::shared_ptr<const scene::Pattern>& pattern) {
            draw_pattern(*pattern, instance, opacity, coverage, canvas, job_);
          }},
      source);
}

void Painter::draw_image(const scene::Image& image, const NodeInstance& instance,
                         const Target& target) {
  if (is_undamaged(node_area_)) {
    return;
  }
  const Size size{1.0 * image.bitmap->width(), 1.0 * image.bitmap->height()};
  const Path frame = rectangle_path(Box::from_size(size));
  const Coverage coverage =
      rasterizer_.cover({frame, instance.device_from_node}, target.stencil.box());
  if (coverage.box.is_empty()) {
    return;
  }
  const std::shared_ptr<const Bitmap> bitmap = job_.fit_to_device(image, instance);
  const Matrix node_from_bitmap =
      scaling(size.width / bitmap->width(), size.height / bitmap->height());
  const Texture texture{bitmap->view(), instance.device_from_node * node_from_bitmap,
                        image.sampling};
  target.stencil.pass(coverage, task_, [&](const Coverage& part) {
    draw_texture(texture, target.opacity, part, target.canvas);
  });
}

void Painter::draw_projection(const scene::Projection& projection, const NodeInstance& instance,
                              const Target& target) {
  const PixelBox area = intersected(
      pixels_reached(instance.node.content_extent, instance.device_from_node, instance.context),
      target.stencil.box());
  if (!area.is_empty() && !is_undamaged(area)) {
    merge(paint_projection(projection, instance, area, job_), BlendMode::normal, target);
  }
}

}  // namespace panto::paint

#include "paint/vector_painter.hpp"

#include <array>
#include <cstddef>
#include <memory>
#include <variant>

#include "base/nesting.hpp"
#include "base/overloaded.hpp"
#include "geometry/matrix.hpp"
#include "paint/cairo_geometry.hpp"
#include "paint/filter_subject.hpp"
#include "paint/filtering.hpp"
#include "paint/flat.hpp"
#include "paint/tiling.hpp"

namespace panto::paint {
namespace {

cairo_operator_t operator_for(BlendMode mode) {
  // In the order of BlendMode.
  constexpr std::array operators{CAIRO_OPERATOR_OVER,        CAIRO_OPERATOR_MULTIPLY,
                                 CAIRO_OPERATOR_SCREEN,      CAIRO_OPERATOR_OVERLAY,
                                 CAIRO_OPERATOR_DARKEN,      CAIRO_OPERATOR_LIGHTEN,
                                 CAIRO_OPERATOR_COLOR_DODGE, CAIRO_OPERATOR_COLOR_BURN,
                                 CAIRO_OPERATOR_HARD_LIGHT,  CAIRO_OPERATOR_SOFT_LIGHT,
                                 CAIRO_OPERATOR_DIFFERENCE,  CAIRO_OPERATOR_EXCLUSION,
                                 CAIRO_OPERATOR_HSL_HUE,     CAIRO_OPERATOR_HSL_SATURATION,
                                 CAIRO_OPERATOR_HSL_COLOR,   CAIRO_OPERATOR_HSL_LUMINOSITY,
                                 CAIRO_OPERATOR_ADD};
  static_assert(operators.size() == static_cast<std::size_t>(BlendMode::plus_lighter) + 1);
  return operators.at(static_cast<std::size_t>(mode));
}

}  // namespace

VectorPainter::VectorPainter(cairo_t* cairo, const PixelBox& area, Page& page)
    : cairo_(cairo), area_(area), page_(page), task_(page.job.task()) {}

void VectorPainter::draw_top(const scene::Node& node, const Matrix& device_from_parent,
                             const PaintContext& context) {
  draw_node(NodeInstance::top(node, device_from_parent, context),
            pixels_reached(node.extent, device_from_parent, context), 1);
  require_success(cairo_status(cairo_));
}

void VectorPainter::draw_node(const NodeInstance& instance, const PixelBox& area, float opacity) {
  require_stack_room();
  task_.checkpoint();
  const PixelBox seen = intersected(area, area_);
  const scene::Effects* effects = instance.node.effects.get();
  if (seen.is_empty() || !is_invertible(instance.device_from_node)) {
    return;
  }
  if (effects == nullptr) {
    draw_content(instance, opacity);
    return;
  }

  opacity *= effects->opacity;
  const auto draw_cut = [&](const Draw& draw) {
    draw_clipped(effects->clips, instance.device_from_node,
                 [&] { draw_masked(instance, seen, draw); });
  };
  if (!needs_layer(instance.node)) {
    draw_cut([&] { draw_content(instance, opacity); });
    return;
  }
  const Owned<cairo_pattern_t> layer =
      record([&] { draw_cut([&] { draw_layer(instance, seen); }); });
  const SavedState saved(cairo_);
  // Formats without transparency rasterise all that is painted with it.
  cairo_rectangle(cairo_, seen.left, seen.top, seen.width(), seen.height());
  cairo_clip(cairo_);
  cairo_set_source(cairo_, layer.get());
  cairo_set_operator(cairo_, operator_for(effects->blend));
  cairo_paint_with_alpha(cairo_, opacity);
}

void VectorPainter::draw_content(const NodeInstance& instance, float opacity) {
  const auto draw_group = [&](const scene::Group& group) {
    for (std::size_t index = 0; index < group.children.size(); ++index) {
      const scene::Node& child = *group.children[index];
      draw_node(instance.child(child, index),
                pixels_reached(child.extent, instance.device_from_node, instance.context), opacity);
    }
    write_text(group, instance.device_from_node);
  };
  std::visit(Overloaded{draw_group,
                        [&](const scene::Shape& shape) { draw_shape(shape, instance, opacity); },
                        [&](const scene::Image& image) { draw_image(image, instance, opacity); }},
             instance.node.content);
}

void VectorPainter::draw_layer(const NodeInstance& instance, const PixelBox& area) {
  if (instance.node.effects->filters.empty()) {
    draw_content(instance, 1);
    return;
  }
  const Plane<Pixel> filtered = apply_filters(FilterSubject(instance, page_.job), area);
  if (!filtered.is_empty()) {
    cairo_set_source(cairo_, pattern_of(filtered).get());
    cairo_paint(cairo_);
  }
  write_all_text(instance.node, instance.device_from_node);
}

/// Cairo has no luminance masks, so a mask becomes an image. What it masks does not.
void VectorPainter::draw_masked(const NodeInstance& instance, const PixelBox& area,
                                const Draw& draw) {
  if (instance.node.effects->masks.empty()) {
    draw();
    return;
  }
  const auto alphas = Plane<Pixel>::transparent(area, task_);
  draw_in_tiles(canvas_of(alphas), instance.context, page_.job,
                [&](Painter& painter, Target target) {
                  painter.apply_masks(instance, target.stencil);
                  draw_color(~Pixel{0}, target.stencil.coverage(), target.canvas);
                });
  cairo_set_source(cairo_, record(draw).get());
  cairo_mask(cairo_, pattern_of(alphas).get());
}

void VectorPainter::draw_clipped(std::span<const scene::Clip> clips, const Matrix& device_from_node,
                                 const Draw& draw) {
  require_stack_room();
  if (clips.empty()) {
    draw();
    return;
  }
  const Draw draw_rest = [&] { draw_clipped(clips.subspan(1), device_from_node, draw); };
  const std::vector<scene::ClipShape>& shapes = clips.front().shapes;
  if (shapes.size() == 1) {
    draw_within(shapes.front(), device_from_node, draw_rest);
    return;
  }
  // Cairo's clips only intersect, so a union is a mask.
  const Owned<cairo_pattern_t> mask = record([&] {
    for (const scene::ClipShape& shape : shapes) {
      draw_within(shape, device_from_node, [&] {
        cairo_set_source_rgb(cairo_, 1, 1, 1);
        cairo_paint(cairo_);
      });
    }
  });
  cairo_set_source(cairo_, record(draw_rest).get());
  cairo_mask(cairo_, mask.get());
}

void VectorPainter::draw_within(const scene::ClipShape& shape, const Matrix& device_from_node,
                                const Draw& draw) {
  task_.checkpoint();
  const Matrix device_from_shape = device_from_node * shape.node_from_shape;
  const SavedState saved(cairo_);
  set_outline({*shape.path, device_from_shape, shape.rule, nullptr, shape.antialias});
  cairo_clip(cairo_);
  draw_clipped(cuts_of(shape), device_from_shape, draw);
}

Owned<cairo_pattern_t> VectorPainter::record(const Draw& draw) {
  cairo_push_group(cairo_);
  try {
    draw();
  } catch (...) {
    // The context may be the caller's, who gets it back as it was.
    cairo_pattern_destroy(cairo_pop_group(cairo_));
    throw;
  }
  return Owned<cairo_pattern_t>(cairo_pop_group(cairo_));
}

void VectorPainter::write_text(const scene::Group& group, const Matrix& device_from_node) {
  if (page_.text && group.annotation && group.annotation->text) {
    page_.text->write(cairo_, *group.annotation->text, device_from_node);
  }
}

void VectorPainter::write_all_text(const scene::Node& node, const Matrix& device_from_node) {
  require_stack_room();
  if (const auto* group = std::get_if<scene::Group>(&node.content)) {
    task_.checkpoint();
    for (const scene::NodePtr& child : group->children) {
      write_all_text(*child, device_from_node * child->parent_from_node);
    }
    write_text(*group, device_from_node);
  }
}

Owned<cairo_pattern_t> pattern_of(const Plane<Pixel>& plane) {
  Owned<cairo_pattern_t> pattern(cairo_pattern_create_for_surface(make_image(plane.view()).get()));
  const cairo_matrix_t matrix = to_cairo(translation(-plane.box().left, -plane.box().top));
  cairo_pattern_set_matrix(pattern.get(), &matrix);
  return pattern;
}

}  // namespace panto::paint

#include "paint/vector_painter.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <variant>

#include "base/nesting.hpp"
#include "base/overloaded.hpp"
#include "geometry/bounds.hpp"
#include "geometry/matrix.hpp"
#include "geometry/shapes.hpp"
#include "paint/filter_subject.hpp"
#include "paint/filtering.hpp"
#include "paint/flat.hpp"
#include "paint/page_estimate.hpp"
#include "paint/tiling.hpp"

namespace panto::paint {
namespace {

PixelBox painted_part(const Plane<Pixel>& plane) {
  const PixelBox& box = plane.box();
  const auto is_painted = [](Pixel pixel) { return pixel != 0; };
  PixelBox painted;
  for (int y = box.top; y < box.bottom; ++y) {
    const std::span<const Pixel> row(plane.row(y), box.width());
    const auto first = std::ranges::find_if(row, is_painted);
    if (first != row.end()) {
      const auto end = std::find_if(row.rbegin(), row.rend(), is_painted).base();
      painted = united(painted, {box.left + static_cast<int>(first - row.begin()), y,
                                 box.left + static_cast<int>(end - row.begin()), y + 1});
    }
  }
  return painted;
}

}  // namespace

bool blends_beyond(const VectorSurface& surface, const scene::Node& node) {
  require_stack_room();
  return has_blending(node) &&
         std::ranges::any_of(std::get<scene::Group>(node.content).children,
                             [&](const scene::NodePtr& child) {
                               if (child->effects && needs_layer(*child)) {
                                 return !surface.can_blend(child->effects->blend);
                               }
                               return blends_beyond(surface, *child);
                             });
}

bool is_plain_mask(const VectorSurface& surface, std::span<const scene::Mask> masks) {
  if (masks.size() != 1) {
    return false;
  }
  const scene::Mask& mask = masks.front();
  return surface.can_mask(mask.type) && mask.content && !blends_with_backdrop(*mask.content) &&
         (mask.type == MaskType::alpha || mask.interpolation == ColorInterpolation::srgb);
}

double device_density(Size size, double wanted) {
  constexpr double most_page_pixels = 1 << 25;
  return std::min({wanted, std::sqrt(most_page_pixels / (size.width * size.height)),
                   (longest_image_side - 2) / std::max(size.width, size.height)});
}

VectorPainter::VectorPainter(VectorSurface& surface, const PixelBox& area, Job& job, Role role)
    : surface_(surface),
      area_(area),
      unclipped_(to_box(area)),
      job_(job),
      task_(job.task()),
      role_(role) {}

void VectorPainter::draw_top(const scene::Node& node, const Matrix& device_from_parent,
                             const PaintContext& context) {
  draw_node(NodeInstance::top(node, device_from_parent, context),
            pixels_reached(node.extent, device_from_parent, context), 1);
}

void VectorPainter::draw_apart(const scene::Node& group, const PaintContext& context) {
  charge_page(group, {}, context, area_, surface_, job_);
  const NodeInstance instance = NodeInstance::top(group, {}, context);
  if (blends_beyond(surface_, group)) {
    draw_as_pixels(instance, 1);
    annotate_all(instance);
  } else if (has_blending(group)) {
    surface_.draw_layer(to_box(area_), 1, BlendMode::normal, [&] { draw_content(instance, 1); });
  } else {
    draw_content(instance, 1);
  }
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
  const Box content =
      effects->filters.empty()
          ? device_box(instance.node.content_extent, instance.device_from_node, instance.context)
          : to_box(area_);
  const auto draw_cut = [&](const Draw& draw) {
    draw_clipped(effects->clips, instance.device_from_node, intersected(content, to_box(area_)),
                 [&] { draw_masked(instance, seen, draw); });
  };
  if (!needs_layer(instance.node)) {
    draw_cut([&] { draw_content(instance, opacity); });
  } else if (effects->blend == BlendMode::normal && is_rasterized(instance)) {
    draw_cut([&] { draw_layer(instance, seen, opacity); });
  } else if (effects->blend == BlendMode::normal && opacity == 1 && !effects->masks.empty()) {
    // What is masked is a layer already.
    draw_cut([&] { draw_content(instance, 1); });
  } else {
    surface_.draw_layer(to_box(seen), opacity, effects->blend,
                        [&] { draw_cut([&] { draw_layer(instance, seen, 1); }); });
  }
}

void VectorPainter::draw_content(const NodeInstance& instance, float opacity) {
  const auto draw_group = [&](const scene::Group& group) {
    if (group.annotation && role_ == Role::document) {
      draw_annotated(*group.annotation, instance, opacity);
    } else {
      draw_children(instance, opacity);
    }
  };
  std::visit(Overloaded{draw_group,
                        [&](const scene::Shape& shape) { draw_shape(shape, instance, opacity); },
                        [&](const scene::Image& image) { draw_image(image, instance, opacity); },
                        [&](const scene::Projection&) { draw_projection(instance, opacity); }},
             instance.node.content);
}

void VectorPainter::draw_children(const NodeInstance& instance, float opacity) {
  const auto& children = std::get<scene::Group>(instance.node.content).children;
  for (std::size_t index = 0; index < children.size(); ++index) {
    const scene::Node& child = *children[index];
    draw_node(instance.child(child, index),
              pixels_reached(child.extent, instance.device_from_node, instance.context), opacity);
  }
}

/// No page has perspective.
void VectorPainter::draw_projection(const NodeInstance& instance, float opacity) {
  draw_as_pixels(instance, opacity);
  if (role_ == Role::document) {
    annotate_all(instance);
  }
}

/// Of a node that needs a layer.
bool VectorPainter::is_rasterized(const NodeInstance& instance) const {
  return !instance.node.effects->filters.empty() || blends_beyond(surface_, instance.node);
}

void VectorPainter::draw_layer(const NodeInstance& instance, const PixelBox& area, float opacity) {
  if (!is_rasterized(instance)) {
    draw_content(instance, opacity);
    return;
  }
  if (instance.node.effects->filters.empty()) {
    draw_as_pixels(instance, opacity);
  } else {
    draw_pixels(apply_filters(FilterSubject(instance, job_), area), opacity);
  }
  if (role_ == Role::document) {
    annotate_all(instance);
  }
}

void VectorPainter::draw_as_pixels(const NodeInstance& instance, float opacity) {
  const auto pixels = Plane<Pixel>::transparent(seen_part(instance), task_);
  draw_in_tiles(
      canvas_of(pixels), instance.context, job_,
      [&](Painter& painter, const Target& target) { painter.draw_content(instance, target); });
  draw_pixels(pixels, opacity);
}

void VectorPainter::draw_pixels(const Plane<Pixel>& pixels, float opacity) {
  if (const PixelBox painted = painted_part(pixels); !painted.is_empty()) {
    surface_.draw_pixels(pixels.cropped(painted), opacity);
  }
}

/// A mask that the surface cannot express becomes an image. What it masks does not.
void VectorPainter::draw_masked(const NodeInstance& instance, const PixelBox& area,
                                const Draw& draw) {
  const std::vector<scene::Mask>& masks = instance.node.effects->masks;
  if (masks.empty()) {
    draw();
    return;
  }
  const scene::Mask& mask = masks.front();
  const bool is_plain = is_plain_mask(surface_, masks);
  const Draw draw_vectors = [&] {
    VectorPainter painter(surface_, area, job_, Role::paint);
    painter.draw_within(
        {rectangle_path(mask.region), instance.device_from_node}, to_box(area),
        [&] { painter.draw_top(*mask.content, instance.device_from_node, instance.context); });
  };
  const Draw draw_alphas = [&] {
    const auto alphas = Plane<Pixel>::transparent(area, task_);
    draw_in_tiles(canvas_of(alphas), instance.context, job_, [&](Painter& painter, Target target) {
      painter.apply_masks(instance, target.stencil);
      draw_color(~Pixel{0}, target.stencil.coverage(), target.canvas);
    });
    draw_pixels(alphas, 1);
  };
  surface_.draw_masked(to_box(area), is_plain ? mask.type : MaskType::alpha,
                       is_plain ? draw_vectors : draw_alphas, draw);
}

/// `content` holds all that `draw` can be seen to paint.
void VectorPainter::draw_clipped(std::span<const scene::Clip> clips, const Matrix& device_from_node,
                                 const Box& content, const Draw& draw) {
  require_stack_room();
  if (clips.empty()) {
    draw();
    return;
  }
  const Draw draw_rest = [&] { draw_clipped(clips.subspan(1), device_from_node, content, draw); };
  const auto path_of = [&](const scene::ClipShape& shape, const Matrix& device_from_shape) {
    // A reader that shows the page small draws hairlines well beyond their extents.
    constexpr double margin = 4 * pixels_per_point;
    return SharedPaths::is_long(*shape.path)
               ? job_.paths().part_near(shape.path, device_from_shape, pixels_touching(content),
                                        margin)
               : *shape.path;
  };
  const auto draw_in_shape = [&](const scene::ClipShape& shape, const Draw& draw_inside) {
    const Matrix device_from_shape = device_from_node * shape.node_from_shape;
    draw_within({path_of(shape, device_from_shape), device_from_shape, shape.rule}, content,
                [&] { draw_clipped(cuts_of(shape), device_from_shape, content, draw_inside); });
  };
  const std::span<const scene::ClipShape> shapes = clips.front().shapes();
  if (shapes.size() == 1) {
    draw_in_shape(shapes.front(), draw_rest);
    return;
  }
  // A page's clips only intersect, so a union is a mask.
  const Brush opaque{Color{1, 1, 1, 1}};
  const Box area = to_box(pixels_touching(content));
  const Draw draw_union = [&] {
    for (const std::size_t index :
         job_.paths().shapes_near(clips.front(), device_from_node, pixels_touching(content))) {
      task_.checkpoint();
      const scene::ClipShape& shape = shapes[index];
      const Matrix device_from_shape = device_from_node * shape.node_from_shape;
      draw_clipped(cuts_of(shape), device_from_shape, content, [&] {
        with_outline({path_of(shape, device_from_shape), device_from_shape, shape.rule},
                     [&](const StyledPath& outline) { surface_.draw_path(outline, opaque); });
      });
    }
  };
  if (area.has_area()) {
    surface_.draw_masked(area, MaskType::alpha, draw_union, draw_rest);
  }
}

void VectorPainter::draw_within(const StyledPath& styled, const Box& content, const Draw& draw) {
  task_.checkpoint();
  const std::optional<Box> upright = styled.pen == nullptr ? as_upright_box(styled) : std::nullopt;
  if (upright && upright->contains(content)) {
    draw();
    return;
  }
  with_outline(styled, [&](const StyledPath& outline) {
    const Box bounds = outline.device_from_path * control_bounds(outline.path);
    const Box outer = std::exchange(unclipped_, intersected(unclipped_, bounds));
    surface_.draw_clipped(outline, draw);
    unclipped_ = outer;
  });
}

}  // namespace panto::paint

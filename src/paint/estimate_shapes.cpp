#include <algorithm>
#include <memory>
#include <optional>
#include <variant>

#include "base/nesting.hpp"
#include "base/overloaded.hpp"
#include "geometry/matrix.hpp"
#include "paint/estimate.hpp"
#include "paint/pattern_grid.hpp"
#include "paint/shrink.hpp"

namespace panto::paint {

void Estimate::add_shape(const scene::Shape& shape, const NodeInstance& instance,
                         const Region& region) {
  if (shape.fill) {
    add_fill({shape.path, instance.device_from_node, shape.fill->rule, shape.antialias},
             instance.context.reuse, region);
    add_paint(shape.fill->paint.source, instance, static_cast<double>(region.area.area()), region);
  }
  if (shape.stroke) {
    add_stroke(shape, instance, region);
  }
}

void Estimate::add_fill(const SharedFill& fill, Reuse reuse, const Region& region) {
  const Matrix& matrix = fill.device_from_path;
  if (reuse == Reuse::nothing || !SharedPaths::is_long(*fill.path)) {
    add_steps(
        cost::of_fill(outline_of(*fill.path, matrix, to_box(region.area)), region.footprint()));
    return;
  }
  const auto add_part = [&](const PixelBox& area, double pieces) {
    job_.task().checkpoint();
    const Path part = job_.paths().part_near(fill.path, matrix, area);
    const cost::Outline outline = measure(part, matrix, to_box(area));
    add_steps(cost::considered_search + cost::of_fill(outline, {to_box(area).size(), pieces}));
  };
  if (!is_invertible(matrix)) {
    return;
  }
  if (!SharedPaths::takes_cells(*fill.path, reuse, region.area)) {
    add_part(region.area, region.footprint().pieces);
    return;
  }
  SharedPaths::for_each_cell(region.area, [&](const PixelBox& cell) {
    add_steps(cost::considered_node);
    if (cells_.times_made(SharedPaths::key_of(fill, cell), cell.area(), 1) > 0) {
      add_part(cell, 1);
    }
  });
}

void Estimate::add_stroke(const scene::Shape& shape, const NodeInstance& instance,
                          const Region& region) {
  // Dashes and a wide pen multiply what a path costs.
  constexpr double widest_unmeasured = 16;
  const Matrix& matrix = instance.device_from_node;
  const scene::Stroke& stroke = *shape.stroke;
  const cost::DevicePen pen{
      stroke.pen, largest_scale(stroke.non_scaling ? instance.context.device_from_host : matrix)};
  const double reach = stroke_reach(stroke.pen) * pen.scale;
  const Box seen = inflated(to_box(region.area), reach, reach);
  cost::Outline outline;
  if (is_reused(*shape.path, instance.context) && !stroke.non_scaling &&
      stroke.pen.dashes.empty()) {
    outline = measure(job_.paths().part_near(shape.path, matrix, region.area, reach), matrix, seen);
  } else if (!stroke.pen.dashes.empty() || pen.width() > widest_unmeasured) {
    outline = measure(*shape.path, matrix, seen);
  } else {
    outline = outline_of(*shape.path, matrix, seen);
  }
  const cost::Footprint footprint = region.footprint();
  add_steps(cost::of_stroke(outline, pen, footprint,
                            static_cast<double>(job_.task().limits().get(Limit::dashes))));
  add_paint(stroke.paint.source, instance, cost::stroked_pixels(outline, pen, footprint), region);
}

void Estimate::add_paint(const scene::PaintSource& source, const NodeInstance& instance,
                         double pixels, const Region& region) {
  if (region.has_stencil) {
    add_steps(static_cast<double>(region.area.area()) * cost::stencil_pixel);
  }
  std::visit(Overloaded{[&](const Color& /*color*/) { add_steps(pixels * cost::color_pixel); },
                        [&](const std::shared_ptr<const scene::Gradient>& gradient) {
                          add_steps(cost::of_gradient(*gradient, instance.device_from_node, pixels,
                                                      region.footprint()));
                        },
                        [&](const std::shared_ptr<const scene::Pattern>& pattern) {
                          add_pattern(*pattern, instance, pixels, region);
                        }},
             source);
}

void Estimate::add_pattern(const scene::Pattern& pattern, const NodeInstance& instance,
                           double pixels, const Region& region) {
  require_stack_room();
  const PatternGrid grid(pattern, instance);
  if (!grid.paints_anything()) {
    return;
  }
  const auto add_tile = [&](const Matrix& canvas_from_pattern, const Region& tile) {
    job_.task().checkpoint();
    add_canvas(tile);
    add_steps(tile.footprint().pixels() * cost::layer_pixel);
    add_top(*pattern.content, canvas_from_pattern, grid.context_for(canvas_from_pattern), tile);
  };
  if (const std::optional<Matrix> device_from_pattern = grid.place_of_only_tile()) {
    add_tile(*device_from_pattern, {region.area, region.pieces});
    return;
  }
  add_steps(pixels * cost::sampled_pixel);
  if (grid.keeps_tile()) {
    const PixelBox box = grid.tile_box();
    const double times =
        tiles_.times_made(grid.tile_key(), load_of(box, region), region.footprint().pieces);
    if (times > 0) {
      const double before = steps_;
      add_tile(grid.grid_from_pattern(), Region::of(box, instance.context));
      add_steps((steps_ - before) * (times - 1));
    }
    return;
  }
  // One window stands for all, cut as finely as they are.
  const PatternGrid::Window window = grid.window_for(region.area);
  constexpr int side = PatternGrid::window_side;
  const Pieces squares{{0, 0, side, std::min(side, region.pieces.first.height())}};
  grid.for_each_tile(window, [&](const PixelBox& part, const Matrix& window_from_pattern) {
    add_steps(cost::considered_node);
    if (!part.is_empty()) {
      add_tile(window_from_pattern, {part, squares});
    }
  });
}

void Estimate::add_image(const scene::Image& image, const NodeInstance& instance,
                         const Region& region) {
  const cost::Footprint footprint = region.footprint();
  add_steps(footprint.pieces * cost::scan + footprint.pixels() * cost::sampled_pixel);
  if (const std::optional<PixelBox> size = shrunk_size(image, instance)) {
    const Job::CopyKey key{image.bitmap.get(), size->width(), size->height()};
    add_steps(copies_.times_made(key, load_of(*size, region), footprint.pieces) *
              image.bitmap->width() * image.bitmap->height() * cost::shrunk_pixel);
  }
}

/// Most pictures would be far within the limit whatever their paths were like, and so their points
/// are never read.
cost::Outline Estimate::outline_of(const Path& path, const Matrix& device_from_path,
                                   const Box& seen) {
  const double worst = cost::of_fill(cost::Outline::worst(path, seen), {seen.size()});
  if (!(worst <= slack_)) {
    return measure(path, device_from_path, seen);
  }
  slack_ -= worst;
  return cost::Outline::typical(path, seen);
}

cost::Outline Estimate::measure(const Path& path, const Matrix& device_from_path, const Box& seen) {
  add_steps(static_cast<double>(path.points().size()) * cost::considered_point);
  return cost::Outline::measure(path, device_from_path, seen);
}

/// A bitmap is needed for as long as the bands that use it are being painted.
double Estimate::load_of(const PixelBox& bitmap, const Region& region) const {
  const double share = std::min(1.0, 1.0 * region.area.height() / picture_.height());
  return static_cast<double>(bitmap.area() * sizeof(Pixel)) * share;
}

}  // namespace panto::paint

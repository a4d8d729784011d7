#include <algorithm>
#include <cmath>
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
namespace {

/// The node's shape, if it is one in plain colours with no dashes or effects.
const scene::Shape* plain_shape_of(const scene::Node& node) {
  const scene::Node* inner = &node;
  // An instance wraps its element in a group.
  if (const auto* group = std::get_if<scene::Group>(&node.content);
      group != nullptr && group->children.size() == 1) {
    inner = group->children.front().get();
  }
  const auto* shape = std::get_if<scene::Shape>(&inner->content);
  if (shape == nullptr || node.effects || inner->effects) {
    return nullptr;
  }
  const auto is_color = [](const scene::Paint& paint) {
    return std::holds_alternative<Color>(paint.source);
  };
  const scene::Stroke* stroke = shape->stroke.get();
  const bool is_plain = (!shape->fill || is_color(shape->fill->paint)) &&
                        (stroke == nullptr || (is_color(stroke->paint) &&
                                               stroke->pen.dashes.empty() && !stroke->non_scaling));
  return is_plain ? shape : nullptr;
}

double bytes_of(const PixelBox& bitmap) {
  return static_cast<double>(bitmap.area() * sizeof(Pixel));
}

}  // namespace

/// Plots and text consist of small plain shapes, which take little longer to paint than to look at
/// closely. Says whether a glance was enough.
bool Estimate::add_speck(const scene::Node& node, const Matrix& device_from_parent) {
  constexpr double longest_side = 64;
  const Box& box = node.extent.box;
  const auto& [a, b, c, d, e, f] = device_from_parent;
  const Size size{std::abs(a) * box.width() + std::abs(c) * box.height(),
                  std::abs(b) * box.width() + std::abs(d) * box.height()};
  const scene::Shape* shape =
      std::max(size.width, size.height) <= longest_side ? plain_shape_of(node) : nullptr;
  if (shape == nullptr) {
    return false;
  }
  const double steps = cost::of_speck(*shape->path, size, shape->stroke != nullptr);
  if (!take_slack(steps)) {
    return false;
  }
  add_steps(steps);
  return true;
}

void Estimate::add_shape(const scene::Shape& shape, const NodeInstance& instance,
                         const Region& region) {
  // A single line encloses nothing.
  if (shape.fill && shape.path->points().size() > 2) {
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
    const auto outline = outline_of(fill.with_path(*fill.path), to_box(region.area));
    add_steps(outline ? cost::of_fill(*outline, region.footprint()) : cost::stamp);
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
    if (cells_.times_made(SharedPaths::key_of(fill, cell), cell.area(), 1, 1) > 0) {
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
  // A large miter limit brings only the tips of a few corners from further away.
  const double margin = std::min(reach, 2 * pen.width());
  const Box seen = inflated(to_box(region.area), margin, margin);
  std::optional<cost::Outline> outline;
  if (is_reused(*shape.path, instance.context) && !stroke.non_scaling &&
      stroke.pen.dashes.empty()) {
    outline = measure(job_.paths().part_near(shape.path, matrix, region.area, reach), matrix, seen);
  } else if (!stroke.pen.dashes.empty() || pen.width() > widest_unmeasured) {
    outline = measure(*shape.path, matrix, seen);
  } else {
    outline =
        outline_of({*shape.path, matrix, FillRule::nonzero, &stroke.pen, shape.antialias}, seen);
  }
  const cost::Footprint footprint = region.footprint();
  const auto most_dashes = static_cast<double>(job_.task().limits().get(Limit::dashes));
  add_steps(outline ? cost::of_stroke(*outline, pen, footprint, most_dashes) : cost::stamp);
  add_paint(stroke.paint.source, instance,
            outline ? cost::stroked_pixels(*outline, pen, footprint) : footprint.pixels(), region);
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
    const double times = tiles_.times_made(grid.tile_key(), bytes_of(box), share_of_time(region),
                                           region.footprint().pieces);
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
    add_steps(copies_.times_made(key, bytes_of(*size), share_of_time(region), footprint.pieces) *
              image.bitmap->width() * image.bitmap->height() * cost::shrunk_pixel);
  }
}

/// Nothing for a path that is stamped.
std::optional<cost::Outline> Estimate::outline_of(const StyledPath& styled, const Box& seen) {
  // Finding a stamp takes a look at each point.
  constexpr double matched_point = 10;
  if (take_slack(cost::of_fill(cost::Outline::worst(styled.path, seen), {seen.size()}))) {
    return cost::Outline::typical(styled.path, seen);
  }
  if (stamper_.pass_over(styled)) {
    add_steps(static_cast<double>(styled.path.points().size()) * matched_point);
    return std::nullopt;
  }
  return measure(styled.path, styled.device_from_path, seen);
}

cost::Outline Estimate::measure(const Path& path, const Matrix& device_from_path, const Box& seen) {
  add_steps(static_cast<double>(path.points().size()) * cost::considered_point);
  return cost::Outline::measure(path, device_from_path, seen);
}

/// A bitmap is needed for as long as the bands that use it are being painted.
double Estimate::share_of_time(const Region& region) const {
  return std::min(1.0, 1.0 * region.area.height() / picture_.height());
}

}  // namespace panto::paint

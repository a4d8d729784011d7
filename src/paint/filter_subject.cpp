#include "paint/filter_subject.hpp"

#include <algorithm>
#include <vector>

#include "paint/job.hpp"
#include "paint/node_instance.hpp"
#include "paint/sampling.hpp"
#include "paint/tiling.hpp"

namespace panto::paint {
namespace {

// A backdrop is painted anew, and with it the backdrops of the filters in it. Without an end to
// that, each such filter would double the work. Deeper ones are transparent, as all are in
// browsers.
constexpr int deepest_backdrop = 2;

Matrix grid_from_device(const NodeInstance& instance, const Matrix& grid_from_node) {
  return grid_from_node * inverse(instance.device_from_node).value_or(Matrix{});
}

PaintContext setting_on_grid(const NodeInstance& instance, const Matrix& grid_from_node) {
  return {grid_from_device(instance, grid_from_node) * instance.context.device_from_host,
          instance.context.backdrop_depth, instance.context.filter_depth + 1,
          instance.context.projection_depth};
}

/// The instances from `instance` up to the child of the nearest ancestor that starts a background
/// or is isolated, as Filter Effects Level 1 has it.
std::vector<const NodeInstance*> way_to_background(const NodeInstance& instance) {
  std::vector<const NodeInstance*> way;
  for (const NodeInstance* step = &instance; step->parent != nullptr; step = step->parent) {
    way.push_back(step);
    const scene::Effects* effects = step->parent->node.effects.get();
    if (effects != nullptr && (effects->starts_background || effects->isolate)) {
      return way;
    }
  }
  return {};
}

}  // namespace

const scene::Node& FilterSubject::node() const {
  return instance_.node;
}

const Matrix& FilterSubject::device_from_node() const {
  return instance_.device_from_node;
}

Task& FilterSubject::task() const {
  return job_.task();
}

PixelBox FilterSubject::content_area(const Matrix& grid_from_node) const {
  return pixels_reached(node().content_extent, grid_from_node,
                        setting_on_grid(instance_, grid_from_node));
}

void FilterSubject::draw_content(const Matrix& grid_from_node, const Canvas& canvas) const {
  const PaintContext context = setting_on_grid(instance_, grid_from_node);
  const NodeInstance instance{node(), grid_from_node, context, instance_.parent, instance_.index};
  draw_in_tiles(canvas, context, job_, [&](Painter& painter, const Target& target) {
    painter.draw_content(instance, target);
  });
}

void FilterSubject::draw_background(const Matrix& grid_from_node, const Canvas& canvas) const {
  PaintContext context = setting_on_grid(instance_, grid_from_node);
  const std::vector<const NodeInstance*> way = way_to_background(instance_);
  if (++context.backdrop_depth > deepest_backdrop || way.empty()) {
    return;
  }
  // The instances above a filtered ancestor lie on another grid, so their matrices are of no use.
  Matrix grid_from_parent = grid_from_node;
  for (const NodeInstance* step : way) {
    grid_from_parent = grid_from_parent * inverse(step->node.parent_from_node).value_or(Matrix{});
  }
  // Reserved, so that each can point to the one before.
  std::vector<NodeInstance> ancestors;
  ancestors.reserve(way.size());
  for (auto step = way.rbegin(); step != way.rend(); ++step) {
    const NodeInstance& parent = *(*step)->parent;
    ancestors.push_back(ancestors.empty() ? NodeInstance{parent.node, grid_from_parent, context}
                                          : ancestors.back().child(parent.node, parent.index));
    draw_in_tiles(canvas, context, job_, [&](Painter& painter, const Target& target) {
      painter.draw_children(ancestors.back(), (*step)->index, target);
    });
  }
}

void FilterSubject::draw_node(const scene::Node& other, const Matrix& grid_from_node,
                              const Canvas& canvas) const {
  const PaintContext context = setting_on_grid(instance_, grid_from_node);
  draw_in_tiles(canvas, context, job_, [&](Painter& painter, const Target& target) {
    painter.draw_top(other, grid_from_node, context, target);
  });
}

void resample(ConstBitmapView source, const Matrix& device_from_source, const Canvas& canvas) {
  for (int y = 0; y < canvas.pixels.height; ++y) {
    std::ranges::fill(canvas.pixels.row(y), 0);
  }
  draw_texture({source, device_from_source, scene::Sampling::smooth, TileMode::decal}, 1,
               {canvas.area}, canvas);
}

}  // namespace panto::paint

#include "paint/filter_subject.hpp"

#include <vector>

#include "paint/tiling.hpp"

namespace panto::paint {
namespace {

// A backdrop is painted anew, and with it the backdrops of the filters in it. Without an end to
// that, each such filter would double the work. Deeper ones are transparent, as all are in
// browsers.
constexpr int deepest_backdrop = 2;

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

PaintContext FilterSubject::context_on(const Matrix& grid_from_node) const {
  const PaintContext& outer = instance_.context;
  const Matrix grid_from_device = grid_from_node * inverse(device_from_node()).value_or(Matrix{});
  return {grid_from_device * outer.device_from_host, outer.backdrop_depth, outer.filter_depth + 1,
          outer.projection_depth};
}

PixelBox FilterSubject::content_area(const Matrix& grid_from_node) const {
  return pixels_reached(node().content_extent, grid_from_node, context_on(grid_from_node));
}

void FilterSubject::draw_content(const Matrix& grid_from_node, const Canvas& canvas) const {
  const PaintContext context = context_on(grid_from_node);
  const NodeInstance instance{node(), grid_from_node, context, instance_.parent, instance_.index};
  draw_in_tiles(canvas, context, job_, [&](Painter& painter, const Target& target) {
    painter.draw_content(instance, target);
  });
}

void FilterSubject::draw_background(const Matrix& grid_from_node, const Canvas& canvas) const {
  visit_background(grid_from_node, [&](const NodeInstance& group, std::size_t count) {
    draw_in_tiles(canvas, group.context, job_, [&](Painter& painter, const Target& target) {
      painter.draw_children(group, count, target);
    });
  });
}

void FilterSubject::visit_background(const Matrix& grid_from_node,
                                     const VisitChildren& visit) const {
  PaintContext context = context_on(grid_from_node);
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
    visit(ancestors.back(), (*step)->index);
  }
}

void FilterSubject::draw_node(const scene::Node& other, const Matrix& grid_from_node,
                              const Canvas& canvas) const {
  const PaintContext context = context_on(grid_from_node);
  draw_in_tiles(canvas, context, job_, [&](Painter& painter, const Target& target) {
    painter.draw_top(other, grid_from_node, context, target);
  });
}

}  // namespace panto::paint
